@echo off
rem Runs Isoform. JAVA_HOME chooses the Java runtime; JAVA_OPTS adds options for it, such as -Xmx8g.
rem ISOFORM_CLASSPATH and the package's plugins folder add jars, such as that of an encoding.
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

rem Java applies the jar's manifest only with -jar, so its options are repeated here.
set "ISOFORM_JARS=%ISOFORM_HOME%\lib\isoform-cli.jar"
if "%~1"=="table" set "ISOFORM_JARS=%ISOFORM_JARS%;%ISOFORM_HOME%\lib\tables\*"
if "%~1"=="plot" set "ISOFORM_JARS=%ISOFORM_JARS%;%ISOFORM_HOME%\lib\tables\*"
if defined ISOFORM_CLASSPATH set "ISOFORM_CLASSPATH=%ISOFORM_CLASSPATH:"=%"
if defined ISOFORM_CLASSPATH set "ISOFORM_JARS=%ISOFORM_JARS%;%ISOFORM_CLASSPATH%"
set "ISOFORM_MANIFEST=--add-opens=java.base/java.io=ALL-UNNAMED --enable-native-access=ALL-UNNAMED"

"%ISOFORM_JAVA%" "@%ISOFORM_HOME%\conf\jvm.options" %ISOFORM_COLLECTOR% %JAVA_OPTS% %ISOFORM_MANIFEST% -cp "%ISOFORM_JARS%;%ISOFORM_HOME%\plugins\*" dev.isoform.cli.Main %*
exit /b %ERRORLEVEL%
