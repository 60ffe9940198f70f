@echo off
rem Builds the product if it is missing, and runs it. After a change, run mvn clean first.
setlocal
set "built=%~dp0deploy\distribution\target\fairshare\bin\fairshare.cmd"
if exist "%built%" goto run

echo Building Fairshare. The first build downloads its libraries, and takes a few minutes. 1>&2
set "log=%~dp0target\build.log"
if not exist "%~dp0target" mkdir "%~dp0target"
call mvn --batch-mode --no-transfer-progress --file "%~dp0pom.xml" --projects :distribution --also-make -Darchive.skip -Dmaven.test.skip -Dmaven.compiler.failOnWarning=false package >"%log%" 2>&1
if errorlevel 1 (
  findstr /c:"ERROR" /c:"not recognized" "%log%" 1>&2
  echo fairshare: the build failed. It needs a JDK, version 17, and Maven 3.8 or later. Its output is in target\build.log. 1>&2
  exit /b 1
)

:run
"%built%" %*
