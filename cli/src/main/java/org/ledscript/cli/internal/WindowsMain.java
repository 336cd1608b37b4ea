package org.ledscript.cli.internal;

/**
 * What ledscript.cmd starts. java.exe reads its command line in the ANSI code page, which turns
 * other characters into question marks, so the arguments come in the environment.
 */
final class WindowsMain {
  private WindowsMain() {}

  public static void main(String[] args) {
    Main.main(WindowsArguments.split(System.getenv().getOrDefault("LEDSCRIPT_ARGUMENTS", "")));
  }
}
