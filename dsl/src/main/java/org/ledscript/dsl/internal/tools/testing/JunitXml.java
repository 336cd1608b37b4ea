package org.ledscript.dsl.internal.tools.testing;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.print.FileNames;
import org.ledscript.dsl.internal.diagnostics.print.TextPrinter;
import org.ledscript.dsl.internal.diagnostics.print.Visible;

/** Test results in the JUnit format that CI servers read: one suite for each script. */
public final class JunitXml {
  private final Path base;
  private final XMLStreamWriter xml;

  private JunitXml(Path base, XMLStreamWriter xml) {
    this.base = base;
    this.xml = xml;
  }

  /** A script with errors counts as one test that ended in an error. */
  public static String print(Path base, List<Suite> suites) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new JunitXml(base, xml).document(suites);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private void document(List<Suite> suites) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open(0, "testsuites");
    totals(suites);
    for (Suite suite : suites) {
      suite(suite);
    }
    close(0);
  }

  private void suite(Suite suite) throws XMLStreamException {
    String file = FileNames.shown(base, suite.file());
    open(1, "testsuite");
    attribute("name", file);
    totals(List.of(suite));
    if (!suite.errors().isEmpty()) {
      Diagnostic first = suite.errors().get(0);
      testCase(file, "check", 0);
      problem(
          "error",
          first.id().text(),
          first.message(),
          new TextPrinter(base, false).print(suite.errors()));
      xml.writeEndElement();
    }
    for (TestResult result : suite.results()) {
      testCase(file, result.test().title(), result.nanos());
      TestResult.Failure failure = result.failure();
      if (failure != null) {
        problem("failure", "expect", failure.message(), new TestPrinter(base).details(result));
      }
      xml.writeEndElement();
    }
    close(1);
  }

  private void totals(List<Suite> suites) throws XMLStreamException {
    List<TestResult> results = suites.stream().flatMap(suite -> suite.results().stream()).toList();
    long errors = suites.stream().filter(suite -> !suite.errors().isEmpty()).count();
    attribute("tests", results.size() + errors);
    attribute("failures", suites.stream().mapToLong(Suite::failures).sum());
    attribute("errors", errors);
    time(results.stream().mapToLong(TestResult::nanos).sum());
  }

  private void testCase(String file, String name, long nanos) throws XMLStreamException {
    open(2, "testcase");
    attribute("classname", file);
    attribute("name", name);
    time(nanos);
  }

  private void problem(String element, String type, String message, String text)
      throws XMLStreamException {
    xml.writeStartElement(element);
    attribute("type", type);
    attribute("message", message);
    xml.writeCharacters(text.lines().map(Visible::text).collect(Collectors.joining("\n")));
    xml.writeEndElement();
  }

  private void time(long nanos) throws XMLStreamException {
    attribute("time", BigDecimal.valueOf(nanos / 1_000_000, 3));
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, Visible.text(value.toString()));
  }

  private void open(int depth, String element) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private void close(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }
}
