@echo off
rem Starts the Pintail in the folder above this script. PINTAIL_JAVA_OPTS adds JVM flags.
setlocal EnableExtensions DisableDelayedExpansion
for %%F in ("%~dp0..") do set "PINTAIL_HOME=%%~fF"

set "PINTAIL_JAVA=%PINTAIL_HOME%\runtime\bin\java.exe"
if exist "%PINTAIL_JAVA%" goto start
set "PINTAIL_JAVA="
if defined JAVA_HOME set "PINTAIL_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined PINTAIL_JAVA for %%F in (java.exe) do set "PINTAIL_JAVA=%%~$PATH:F"
if not defined PINTAIL_JAVA goto needJava
if not exist "%PINTAIL_JAVA%" goto needJava

rem This answers without starting a JVM.
"%PINTAIL_JAVA%" -fullversion 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 goto needJava

:start
"%PINTAIL_JAVA%" "@%PINTAIL_HOME%\lib\jvm.options" %PINTAIL_JAVA_OPTS% "-Dpintail.home=%PINTAIL_HOME%" -jar "%PINTAIL_HOME%\lib\pintail-cli.jar" %*
exit /b %ERRORLEVEL%

:needJava
>&2 echo pintail: error: Pintail needs Java 17 or newer. Install a JDK, and put it on PATH or set JAVA_HOME.
exit /b 2
