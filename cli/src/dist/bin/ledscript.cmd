@echo off
rem Starts Ledscript on Java 17 or newer. lib\launch.cmd lists the settings.
setlocal DisableDelayedExpansion
set "LEDSCRIPT_LIB=%~dp0..\lib"
set "LEDSCRIPT_JAR=%LEDSCRIPT_LIB%\ledscript.jar"
rem No quotes around this, as they would turn the arguments' own quotes inside out.
set LEDSCRIPT_ARGUMENTS=%*
if exist "%LEDSCRIPT_JAR%" goto run
>&2 echo error: "%LEDSCRIPT_JAR%" is missing; put bin on PATH rather than copying ledscript.cmd
exit /b 2

:run
call "%LEDSCRIPT_LIB%\launch.cmd" run
exit /b %LEDSCRIPT_EXIT%
