@echo off
rem Starts Shiftwave. JAVA_HOME chooses the JDK; JAVA_OPTS and SHIFTWAVE_JAVA_OPTS add flags.
rem cmd drops the ^ of a formula from the arguments. The program finds it again in the line that cmd was given.
setlocal EnableDelayedExpansion
set "SHIFTWAVE_COMMAND_LINE=!CMDCMDLINE!"
rem Java refuses two collectors, so ours gives way.
set "SHIFTWAVE_CHOSEN=!JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !JAVA_OPTS! !SHIFTWAVE_JAVA_OPTS! !_JAVA_OPTIONS!"
set "SHIFTWAVE_FLAGS="
for %%C in (Serial Parallel Z Shenandoah Epsilon) do if not "!SHIFTWAVE_CHOSEN:+Use%%CGC=!"=="!SHIFTWAVE_CHOSEN!" set "SHIFTWAVE_FLAGS=-XX:-UseG1GC"
setlocal DisableDelayedExpansion
for %%F in ("%~dp0..") do set "SHIFTWAVE_HOME=%%~fF"

if defined JAVA_HOME goto chosen
set "SHIFTWAVE_JAVA=java.exe"
where /q java.exe && goto start
echo error: Java was not found. Install JDK 17 or later, or set JAVA_HOME. 1>&2
exit /b 1

:chosen
set "SHIFTWAVE_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%SHIFTWAVE_JAVA%" goto start
echo error: JAVA_HOME has no bin\java.exe. Point it at JDK 17 or later. 1>&2
exit /b 1

:start
rem cmd cannot filter standard error alone, so Java's one-line notice about the incubating Vector API shows here.
"%SHIFTWAVE_JAVA%" "@%SHIFTWAVE_HOME%\lib\jvm.options" "-XX:CompilerDirectivesFile=%SHIFTWAVE_HOME%\lib\jit.json" -XX:-DisplayVMOutput %SHIFTWAVE_FLAGS% "-Dshiftwave.home=%SHIFTWAVE_HOME%" %JAVA_OPTS% %SHIFTWAVE_JAVA_OPTS% -p "%SHIFTWAVE_HOME%\lib" -m org.shiftwave.cli/org.shiftwave.cli.Main %*
exit /b %ERRORLEVEL%
