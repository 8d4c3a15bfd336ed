@echo off
setlocal DisableDelayedExpansion
"%~dp0python\python.exe" "%~dp0lib\launch.py" %*
exit /b %errorlevel%
