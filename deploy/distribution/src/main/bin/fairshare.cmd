@echo off
rem Runs the fairshare command of this installation.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

"%java%" -version >nul 2>nul
if errorlevel 1 (
  echo fairshare: Java is missing. Install Java 17, or set JAVA_HOME to it. 1>&2
  exit /b 1
)
set "shared="
if exist "%~dp0..\cache\command.jsa" set shared="-XX:SharedArchiveFile=%~dp0..\cache\command.jsa" -Xlog:disable
"%java%" -XX:+UseSerialGC -XX:MaxRAMPercentage=50 %shared% -jar "%~dp0..\lib\fairshare-cli.jar" %*
exit /b %errorlevel%
