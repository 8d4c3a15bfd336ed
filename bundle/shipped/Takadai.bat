@echo off
setlocal DisableDelayedExpansion
title Takadai
if not exist "%~dp0python\python.exe" goto absent
"%~dp0python\python.exe" "%~dp0lib\launch.py" serve %*
if not %errorlevel%==0 pause
exit /b

:absent
echo ZIP は、すべて展開してから実行してください。
echo Extract the whole ZIP file first, and keep the folder together.
pause
exit /b 1
