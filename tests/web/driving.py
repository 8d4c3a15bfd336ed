"""What a reviewer does on the page, for the browser tests."""

from base64 import b64encode
from pathlib import Path

_DROP = """([name, content]) => {
    const bytes = Uint8Array.from(atob(content), (each) => each.charCodeAt(0));
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([bytes], name));
    document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
}"""
_PASTE = """(text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const event = new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true});
    document.activeElement.dispatchEvent(event);
}"""


def settle(page):
    page.wait_for_selector("body:not(.waiting)")


def drop(page, path):
    settle(page)
    page.evaluate(_DROP, [path.name, b64encode(path.read_bytes()).decode()])
    settle(page)


def press(page, name, within=None):
    (within or page).get_by_role("button", name=name).first.click()
    settle(page)


def download(page, name):
    with page.expect_download() as started:
        press(page, name)
    return started.value.suggested_filename, Path(started.value.path()).read_bytes()


def tab_to(page, target, key="Tab"):
    """Fails unless the key alone reaches the target."""
    settle(page)
    element = target.element_handle()
    for _ in range(120):
        if element.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press(key)
    raise AssertionError(f"{key} never reaches {target}")


def paste(page, rows):
    """Into the cell that has the focus, as Excel puts a block on the clipboard."""
    page.evaluate(_PASTE, "".join("\t".join(map(str, row)) + "\r\n" for row in rows))
    settle(page)


def type_in_japanese(page, reading, word):
    """Through the browser's own composition, with the Enter that confirms it."""
    session = page.context.new_cdp_session(page)
    caret = {"selectionStart": len(reading), "selectionEnd": len(reading)}
    session.send("Input.imeSetComposition", {"text": reading, **caret})
    settle(page)  # the row before is entered, and the page redrawn, while the word is open
    enter = {"type": "rawKeyDown", "key": "Enter", "windowsVirtualKeyCode": 229}
    session.send("Input.dispatchKeyEvent", enter)
    session.send("Input.insertText", {"text": word})
