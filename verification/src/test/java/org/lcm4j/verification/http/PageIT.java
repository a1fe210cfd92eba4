package org.lcm4j.verification.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The server's page in a real browser. Its screenshots stay in target/page. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PageIT {
    private static final String REQUESTS = "Network.requestWillBeSent";

    @TempDir
    Path folder;

    private HttpServerProcess server;
    private Chromium browser;

    private void open(String options, String login, int width, int height) throws Exception {
        server = new HttpServerProcess(folder, "--http 0 " + options);
        browser = new Chromium(folder.resolve("profile"));
        browser.open(server.url().replace("//", "//" + login), width, height);
        browser.await("document.querySelector(`#glass`)?.naturalWidth > 0");
    }

    @AfterEach
    void nothingFailedOrCameFromElsewhere() throws IOException {
        try (HttpServerProcess running = server;
                Chromium page = browser) {
            assertThat(page.events("Runtime.exceptionThrown")).isEmpty();
            assertThat(page.events("Log.entryAdded")).noneMatch(entry -> entry.contains("\"security\""));
            assertThat(page.events(REQUESTS))
                    .map(event -> Chromium.field(event, "url").replaceFirst("//[^/]*@", "//"))
                    .allMatch(url -> url.contains(running.url()) || url.startsWith("data:"));
        }
    }

    private void awaitGlass(String text) throws Exception {
        browser.await("glass.complete && glass.alt.includes(`" + text + "`)");
    }

    @Test
    void theGlassFollowsTheDisplayAndAStillOneCostsNoRequest() throws Exception {
        open("--module ge-o12864a1", "", 1280, 720);
        server.send("PUT /backlight", "90");
        server.send("PUT /text", "Greenhouse\n\n21.5°C   64 %\n\n<b>Door</b> open");
        awaitGlass("<b>Door</b> open");
        browser.await("level.value == 90");
        browser.screenshot("desktop.png");

        Thread.sleep(1000);
        int requests = browser.events(REQUESTS).size();
        Thread.sleep(3000);
        assertThat(browser.events(REQUESTS)).hasSize(requests);
    }

    @Test
    void itFitsAPhoneAndItsControlsWork() throws Exception {
        open("--module agm2004a-802 --bus i2c", "", 360, 740);
        browser.evaluate("(words.value = `Second row`, row.value = 2, document.querySelector(`.primary`).click())");
        awaitGlass("Second row");
        assertThat(server.get("/glass.txt").lines()).element(1).asString().startsWith("Second row");

        browser.evaluate("off.click()");
        browser.await("level.value == 0");
        browser.evaluate("on.click()");
        browser.await("level.value == 100");
        assertThat(browser.evaluate("document.documentElement.scrollWidth")).isEqualTo("360");
        browser.screenshot("phone.png");
    }

    @Test
    void aMenuIsWorkedByKeyboardAlone() throws Exception {
        open("--module hd44780-20x4", "", 1280, 720);
        Process menu = HttpServerProcess.lcmctl(folder, "menu Tea Coffee Cocoa");
        awaitGlass("Coffee");
        browser.pressKey("Tab", 9);
        browser.pressKey("ArrowDown", 40);
        browser.pressKey("ArrowDown", 40);
        browser.pressKey("Enter", 13);
        assertThat(menu.inputReader().lines()).containsExactly("Cocoa");
    }

    @Test
    void aDroppedPictureIsShownAndAWrongOneIsExplained() throws Exception {
        open("--module 64128k-rgb", "", 1280, 720);
        browser.call("Emulation.setEmulatedMedia", "'features':[{'name':'prefers-color-scheme','value':'dark'}]");
        server.send("PUT /backlight", "orange");
        drop(Path.of("../docs/images/title.png"));
        awaitGlass("a picture");

        drop(Files.writeString(folder.resolve("notes.txt"), "<img src=x> is no picture"));
        browser.await("message.className == `error` && message.textContent.length > 0");
        assertThat(browser.evaluate("message.children.length")).isEqualTo("0");
        browser.screenshot("dark.png");
    }

    private void drop(Path file) throws IOException {
        for (String type : new String[] {"dragEnter", "dragOver", "drop"}) {
            browser.call(
                    "Input.dispatchDragEvent",
                    "'type':'%s','x':300,'y':200,'data':{'items':[],'files':['%s'],'dragOperationsMask':1}"
                            .formatted(type, file.toRealPath()));
        }
    }

    @Test
    void theTokenIsTheBrowsersPassword() throws Exception {
        open(
                "--http-token-file " + HttpServerProcess.tokenFile(folder, "s3cret-0123456789\n"),
                "me:s3cret-0123456789@",
                1280,
                720);
        browser.evaluate("(words.value = `Let in`, document.querySelector(`.primary`).click())");
        awaitGlass("Let in");
    }
}
