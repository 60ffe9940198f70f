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
"%java%" -XX:+UseSerialGC -XX:MaxRAMPercentage=50 -jar "%~dp0..\cli\fairshare-cli.jar" %*
exit /b %errorlevel%
