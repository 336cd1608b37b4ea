@echo off
rem Runs Ledscript from this checkout, and builds it first if the sources have changed.
setlocal DisableDelayedExpansion
set "LEDSCRIPT_ROOT=%~dp0"
set "LEDSCRIPT_LAUNCH=%LEDSCRIPT_ROOT%cli\src\dist\lib\launch.cmd"
set "LEDSCRIPT_JAR=%LEDSCRIPT_ROOT%cli\target\ledscript.jar"
set "LEDSCRIPT_WORK=%LEDSCRIPT_ROOT%cli\target\launcher"
set "LEDSCRIPT_STAMP=%LEDSCRIPT_WORK%\built"
rem No quotes around this, as they would turn the arguments' own quotes inside out.
set LEDSCRIPT_ARGUMENTS=%*

call "%LEDSCRIPT_LAUNCH%" find
if errorlevel 1 exit /b 2
if not exist "%LEDSCRIPT_STAMP%" goto build
"%LEDSCRIPT_JAVA%" -XX:TieredStopAtLevel=1 -cp "%LEDSCRIPT_JAR%" org.ledscript.cli.internal.StaleBuild <nul >nul 2>nul
if "%ERRORLEVEL%"=="0" goto run

:build
set "LEDSCRIPT_MAVEN="
for %%m in (mvn.cmd) do set "LEDSCRIPT_MAVEN=%%~$PATH:m"
if defined LEDSCRIPT_MAVEN goto maven
>&2 echo error: the build needs Maven; install it, and put mvn on PATH
exit /b 2

:maven
>&2 echo Building Ledscript; the first time takes a minute or two...
if not exist "%LEDSCRIPT_WORK%" mkdir "%LEDSCRIPT_WORK%"
if exist "%LEDSCRIPT_STAMP%" del "%LEDSCRIPT_STAMP%"
rem The stamp has the time at which the build began, so that an edit made meanwhile is seen.
echo.>"%LEDSCRIPT_STAMP%.new"
pushd "%LEDSCRIPT_ROOT%"
call "%LEDSCRIPT_MAVEN%" -B -pl cli -am package -Dmaven.test.skip -Dassembly.skipAssembly ^
    -Dmaven.javadoc.skip -Dmaven.source.skip <nul >"%LEDSCRIPT_WORK%\build.log" 2>&1
set "LEDSCRIPT_EXIT=%ERRORLEVEL%"
popd
if "%LEDSCRIPT_EXIT%"=="0" goto built
>&2 echo error: the build failed; its log is "%LEDSCRIPT_WORK%\build.log"
exit /b 2

:built
move "%LEDSCRIPT_STAMP%.new" "%LEDSCRIPT_STAMP%" >nul

:run
call "%LEDSCRIPT_LAUNCH%" run
exit /b %LEDSCRIPT_EXIT%
