import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;

/** Lists the libraries on a class path, with their licences and the notices in their jars. */
final class ThirdPartyNotices {
  private static final XPath XPATH = XPathFactory.newInstance().newXPath();
  private static final Pattern NOTICE_FILE =
      Pattern.compile("(?i)META-INF/(LICENSE|NOTICE|AL2|LGPL)[^/]*|about[^/]*\\.html|about_files/.+");

  /** These have no copyright line that differs from one library to the next. */
  private static final Pattern STANDARD_LICENCE =
      Pattern.compile("(?i)Apache|Eclipse Public License|EPL|Public Domain");

  private static final String INTRODUCTION =
      """
      Third-party notices

      Ledscript comes with the Java libraries below, each under its own licence. Their source code
      is on Maven Central, under the coordinates given. In ledscript.jar, some class files are
      changed so that they load faster, and FontBox lacks its CMap tables.
      """;

  private final Path repository;
  private final Path extraLicences;
  private final StringBuilder list = new StringBuilder(INTRODUCTION);
  private final Map<String, List<String>> sourcesOfText = new LinkedHashMap<>();

  private ThirdPartyNotices(Path repository, Path extraLicences) {
    this.repository = repository;
    this.extraLicences = extraLicences;
  }

  /**
   * The arguments are the local Maven repository, a folder with ARTIFACT.txt for each jar that
   * lacks its licence, the file to write, and the class path.
   */
  public static void main(String[] args) throws Exception {
    Path repository = Path.of(args[0]).toAbsolutePath().normalize();
    Map<String, Path> libraries = new TreeMap<>();
    for (String entry : args[3].split(File.pathSeparator)) {
      Path jar = Path.of(entry).toAbsolutePath().normalize();
      if (jar.startsWith(repository) && !jar.startsWith(repository.resolve("org/ledscript"))) {
        libraries.put(coordinates(repository.relativize(jar.getParent())), jar);
      }
    }
    if (libraries.isEmpty()) {
      throw new IOException("no library of the class path is in " + repository);
    }
    ThirdPartyNotices notices = new ThirdPartyNotices(repository, Path.of(args[1]));
    for (Map.Entry<String, Path> library : libraries.entrySet()) {
      notices.add(library.getKey(), library.getValue());
    }
    Path file = Path.of(args[2]);
    Files.createDirectories(file.getParent());
    Files.writeString(file, notices.text());
  }

  private static String coordinates(Path folder) {
    int names = folder.getNameCount();
    String group = folder.subpath(0, names - 2).toString().replace(File.separatorChar, '.');
    return group + ":" + folder.getName(names - 2) + ":" + folder.getFileName();
  }

  private void add(String coordinates, Path jar) throws Exception {
    Map<String, String> texts = textsIn(jar);
    Path extra = extraLicences.resolve(coordinates.split(":")[1] + ".txt");
    if (Files.exists(extra)) {
      texts.put("licence", Files.readString(extra));
    }
    String licences = licences(coordinates);
    if (texts.isEmpty() && !STANDARD_LICENCE.matcher(licences).find()) {
      throw new IOException(coordinates + " does not hold its licence; save that as " + extra);
    }
    list.append("\n").append(coordinates).append("\n");
    list.append(licences.isEmpty() ? "    See its text below.\n" : licences);
    texts.forEach(
        (name, text) ->
            sourcesOfText
                .computeIfAbsent(text.replace("\r\n", "\n").strip(), key -> new ArrayList<>())
                .add(coordinates + ", " + name));
  }

  private static Map<String, String> textsIn(Path jar) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && NOTICE_FILE.matcher(entry.getName()).matches()) {
          texts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
    return texts;
  }

  /** A line for each licence in the pom, or else in the nearest parent that names any. */
  private String licences(String coordinates) throws Exception {
    String[] id = coordinates.split(":");
    Path folder = repository.resolve(Path.of(id[0].replace('.', '/'), id[1], id[2]));
    Document pom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve(id[1] + "-" + id[2] + ".pom").toFile());
    StringBuilder lines = new StringBuilder();
    int count = XPATH.evaluateExpression("count(/project/licenses/license)", pom, Integer.class);
    for (int i = 1; i <= count; i++) {
      String line = "normalize-space(concat(#/name, ' ', #/url))";
      String licence = "/project/licenses/license[" + i + "]";
      lines.append("    ").append(XPATH.evaluate(line.replace("#", licence), pom)).append("\n");
    }
    String parentId = "concat(#/groupId, ':', #/artifactId, ':', #/version)";
    String parent = XPATH.evaluate(parentId.replace("#", "/project/parent"), pom);
    return count > 0 || parent.equals("::") ? lines.toString() : licences(parent);
  }

  private String text() {
    StringBuilder all = new StringBuilder(list);
    String rule = "=".repeat(80);
    sourcesOfText.forEach(
        (text, sources) ->
            all.append(String.join("\n", "", rule, String.join("\n", sources), rule, text, "")));
    return all.toString();
  }
}
