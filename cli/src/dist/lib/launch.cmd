@echo off
rem For bin\ledscript.cmd and the launcher of a clone. "launch find" sets LEDSCRIPT_JAVA, and
rem "launch run" also starts LEDSCRIPT_JAR, which reads LEDSCRIPT_ARGUMENTS. Its exit code is left
rem in LEDSCRIPT_EXIT, as "call" under Wine turns every failure into 1. Settings:
rem   JAVA_HOME            the Java to use, if not the one on PATH
rem   LEDSCRIPT_JAVA_OPTS  more options for Java, such as -Xmx256m

set "LEDSCRIPT_EXIT=2"
set "LEDSCRIPT_JAVA="
for %%j in (java.exe) do set "LEDSCRIPT_JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto check
set "LEDSCRIPT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
:check
if exist "%LEDSCRIPT_JAVA%" goto found
>&2 echo error: Java was not found; install Java 17 or newer, and put it on PATH or set JAVA_HOME
exit /b 2

:found
rem java.exe reads its command line in the ANSI code page, and any short path fits that.
for %%j in ("%LEDSCRIPT_JAR%") do set "LEDSCRIPT_JAR=%%~sj"
if "%1"=="find" exit /b 0

rem The output is UTF-8. chcp would swallow piped input unless it is given its own.
set "LEDSCRIPT_CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "LEDSCRIPT_CODE_PAGE=%%p"
chcp 65001 <nul >nul
"%LEDSCRIPT_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable ^
    -XX:CompileThresholdScaling=3 -Dguice_bytecode_gen_option=DISABLED ^
    %LEDSCRIPT_JAVA_OPTS% -cp "%LEDSCRIPT_JAR%" org.ledscript.cli.internal.WindowsMain
set "LEDSCRIPT_EXIT=%ERRORLEVEL%"
if defined LEDSCRIPT_CODE_PAGE chcp %LEDSCRIPT_CODE_PAGE% <nul >nul
