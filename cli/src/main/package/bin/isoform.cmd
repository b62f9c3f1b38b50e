@echo off
rem Runs Isoform. JAVA_HOME chooses the Java runtime; JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal EnableExtensions DisableDelayedExpansion
set "ISOFORM_HOME=%~dp0.."

if defined JAVA_HOME set "JAVA_HOME=%JAVA_HOME:"=%"
if defined JAVA_HOME set "ISOFORM_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "ISOFORM_JAVA=%%~$PATH:j"
if not exist "%ISOFORM_JAVA%" (
  echo isoform: cannot find java.exe; install Java 17 or later, or set JAVA_HOME to its folder 1>&2
  exit /b 2
)

rem The JVM refuses two garbage collectors, so ours is left out where the user names one.
set ISOFORM_COLLECTOR="@%ISOFORM_HOME%\conf\collector.options"
set | "%SystemRoot%\System32\findstr.exe" /r "^[A-Z_]*JAVA[A-Z_]*=.*+Use.*GC" >nul && set "ISOFORM_COLLECTOR="

"%ISOFORM_JAVA%" "@%ISOFORM_HOME%\conf\jvm.options" %ISOFORM_COLLECTOR% %JAVA_OPTS% -jar "%ISOFORM_HOME%\lib\isoform-cli.jar" %*
exit /b %ERRORLEVEL%
