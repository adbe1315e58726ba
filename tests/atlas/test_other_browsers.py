"""The atlas in Firefox and WebKit, where Selenium and their drivers are installed."""

import os
import shutil
from pathlib import Path

import pytest
from commands import plain_output

import obzcp

webdriver = pytest.importorskip("selenium.webdriver")


def needed(program):
    return shutil.which(program) or pytest.skip(f"there is no {program} on the PATH")


def firefox():
    options = webdriver.FirefoxOptions()
    options.binary_location = shutil.which("firefox-esr") or needed("firefox")
    options.add_argument("--headless")
    return webdriver.Firefox(options, webdriver.FirefoxService(needed("geckodriver")))


def webkit():
    if "DISPLAY" not in os.environ:
        pytest.skip("WebKit needs a display: use xvfb-run")
    service = webdriver.WebKitGTKService(needed("WebKitWebDriver"))
    return webdriver.WebKitGTK(webdriver.WebKitGTKOptions(), service)


@pytest.mark.parametrize("start", [firefox, webkit])
def test_a_visit(start):
    with start() as browser:

        def part(name):
            return browser.find_element("id", name)

        Path("atlas.html").write_text(
            plain_output("atlas", "-o", "-", "--max-length", 100), "utf-8"
        )
        browser.get(Path("atlas.html").absolute().as_uri() + "#99-low")
        assert obzcp.lowest(99).hex[0] in part("pair").text
        part("taps").send_keys("16")
        assert "not exact for 16 taps" in part("taps-verdict").text
        part("shorter").click()
        assert browser.current_url.endswith("#98-low")
        browser.find_element("link text", "Check yours").click()
        assert browser.switch_to.active_element == part("check")
        part("paste").send_keys("a = [1; 1; 1; -1]; b = [1 1 -1 1]'; % Ours")
        part("paste-length").send_keys(webdriver.Keys.ENTER)
        assert "a Golay pair" in part("verdict").text, part("paste-problem").text
        assert len(browser.find_elements("css selector", "#zones circle")) > 100
        browser.back()
        assert browser.current_url.endswith("#98-low")
