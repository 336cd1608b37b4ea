package org.ledscript.dsl.internal.generate;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The headers that a generated one would hide, once its folder is on the include path. */
final class SystemHeaders {
  private static final Set<String> STANDARD_C =
      names(
          """
          assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal
          stdalign stdarg stdatomic stdbit stdbool stdckdint stddef stdint stdio stdlib stdnoreturn
          string tgmath threads time uchar wchar wctype
          """);

  /** Those that firmware commonly includes, and those that glibc's and newlib's own headers do. */
  private static final Set<String> C_LIBRARIES =
      names(
          """
          alloca dirent endian fcntl features getopt malloc newlib poll pthread reent sched
          semaphore strings syslog termios unistd
          """);

  private static final Set<String> ARDUINO_CORES =
      names(
          """
          Arduino binary Client EEPROM Esp HardwareSerial IPAddress new pgmspace pins_arduino Print
          Printable sdkconfig Server SoftwareSerial SPI Stream Udp USBAPI variant WCharacter Wire
          wiring_private WProgram WString
          """);

  private SystemHeaders() {}

  /** Whose header the stem would hide. Letter case does not count, as on Windows and macOS. */
  static Optional<String> ownerOf(String stem, Generators.Language language) {
    String name = stem.toLowerCase(Locale.ROOT);
    // ESPHome puts no component's folder on the include path.
    if (language == Generators.Language.JAVA || language == Generators.Language.ESPHOME) {
      return Optional.empty();
    } else if (STANDARD_C.contains(name) || C_LIBRARIES.contains(name)) {
      return Optional.of("the C library's");
    }
    boolean arduino = language == Generators.Language.ARDUINO || name.equals("arduino");
    return Optional.of("Arduino's").filter(owner -> arduino && ARDUINO_CORES.contains(name));
  }

  private static Set<String> names(String words) {
    return Set.of(words.toLowerCase(Locale.ROOT).strip().split("\\s+"));
  }
}
