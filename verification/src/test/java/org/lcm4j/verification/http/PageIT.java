package org.lcm4j.verification.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
        awaitLive();
    }

    private void awaitLive() throws Exception {
        browser.await("document.querySelector(`#connection`)?.textContent == `Live`");
    }

    private void awaitStatus(String part) throws Exception {
        for (int tries = 0; !server.get("/status").contains(part); tries++) {
            assertThat(tries).as("%s in %s", part, server.get("/status")).isLessThan(200);
            Thread.sleep(50);
        }
    }

    @AfterEach
    void nothingFailedOrCameFromElsewhere() throws IOException {
        try (HttpServerProcess running = server;
                Chromium page = browser) {
            assertThat(page.events("Runtime.exceptionThrown")).isEmpty();
            assertThat(page.events("Log.entryAdded")).noneMatch(entry -> entry.contains("\"security\""));
            assertThat(page.events(REQUESTS))
                    .map(event -> Chromium.field(event, "url").replaceFirst("//[^/]*@", "//"))
                    .allMatch(url -> url.startsWith("http://127.0.0.1:") || url.startsWith("data:"));
        }
    }

    private void awaitGlass(String text) throws Exception {
        browser.await("glass.ariaLabel.includes(`" + text + "`)");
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
        open("--module amg12864r2", "", 1280, 720);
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
        browser.await("new Set(glass.getContext(`2d`).getImageData(0, 0, glass.width, glass.height).data).size > 5");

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
    void theSliderStaysUnderAFingerAndAKeyWhileARowScrolls() throws Exception {
        open("--module 64128k-rgb", "", 360, 1400);
        assertThat(browser.evaluate("[colour.hidden, level.value, colour.value]"))
                .isEqualTo("false,100,#ffffff");
        server.send("PUT /text?scroll", "A line that is far too long, and so goes round and round");

        browser.touch("Start", "level", 0.98);
        browser.touch("Move", "level", 0.7);
        browser.touch("Move", "level", 0.5);
        server.send("PUT /backlight", "5");
        Thread.sleep(2500);
        assertThat(browser.evaluate("level.value")).isEqualTo("50");
        browser.touch("End", "level", 0.5);

        server.send("PUT /backlight", "50");
        browser.evaluate("level.focus()");
        for (int step = 0; step < 20; step++) {
            browser.pressKey("ArrowLeft", 37);
            Thread.sleep(30);
        }
        awaitStatus("\"level\": 30,");

        browser.evaluate("(colour.value = `#ff0000`, colour.oninput())");
        awaitStatus("\"level\": 30, \"colour\": \"#ff0000\"");
        browser.evaluate("(colour.value = `#000000`, colour.oninput())");
        awaitStatus("\"milliamps\": 0,");
        browser.tap("on");
        awaitStatus("\"level\": 30, \"colour\": \"#ffffff\"");
        browser.await("colour.value == `#ffffff`");
    }

    @Test
    void aMistakeIsInViewInThePagesOwnWordsAndMovesNothing() throws Exception {
        open("--module amg12864r2", "", 360, 640);
        String keys = browser.evaluate("keys.offsetTop");
        browser.evaluate("(words.value = `漢`, seconds.value = 1)");
        browser.tap("document.querySelector(`.primary`)");
        browser.await("message.textContent.includes(`cannot show`)");

        assertThat(browser.evaluate("message.textContent")).doesNotContain("--");
        assertThat(browser.evaluate("[message.getBoundingClientRect().bottom <= innerHeight, keys.offsetTop]"))
                .isEqualTo("true," + keys);
        drop(Files.writeString(folder.resolve("black.pbm"), "P1 1 1 1\n"));
        Thread.sleep(2500);
        assertThat(server.get("/glass.txt")).contains("#".repeat(64));
    }

    @Test
    void itTellsTheTruthThroughAProxyThatFailsAndRecovers() throws Exception {
        open("--module agm2004a-802", "", 1280, 720);
        try (FlakyProxy proxy = new FlakyProxy(server.port)) {
            browser.open(proxy.url(), 1280, 720);
            browser.await("location.href == `" + proxy.url() + "`");
            for (FlakyProxy.Mood mood : List.of(FlakyProxy.Mood.HUNG, FlakyProxy.Mood.BAD_GATEWAY)) {
                awaitLive();
                proxy.become(mood);
                browser.evaluate("on.click()");
                browser.await(
                        "connection.textContent == `Not connected` && message.textContent == `The server does not answer.`");
                server.send("PUT /text", "After " + mood);

                proxy.become(FlakyProxy.Mood.SOUND);
                awaitGlass("After " + mood);
                assertThat(browser.evaluate("[connection.textContent, message.textContent]"))
                        .isEqualTo("Live,");
            }
        }
    }

    @Test
    void eightWindowsAllWork() throws Exception {
        open("--module agm2004a-802", "", 1280, 720);
        for (int window = 1; window < 8; window++) {
            browser.openWindow(server.url());
        }
        browser.evaluate(
                "(heard = new Set(), new BroadcastChannel(location.href + `view`).onmessage = ({data}) => heard.add(data.from), 0)");
        Thread.sleep(8000);
        browser.evaluate("heard.clear()");

        browser.evaluate("(words.value = `Still here`, document.querySelector(`.primary`).click())");
        awaitGlass("Still here");
        assertThat(browser.evaluate("heard.size")).as("streams").isEqualTo("1");
    }

    @Test
    void itTurnsPagesSetsValuesAndRaisesAnAlert() throws Exception {
        Path pages = Files.writeString(
                folder.resolve("pages.toml"),
                "pages = 'system'\n[[page]]\nname = 'door'\nseconds = 600\nrows = ['Door {door}']\n[value.door]");
        open("--module ge-o12864a1 --config " + pages, "", 1280, 900);
        browser.evaluate("(value.value = `<i>open`, push.requestSubmit())");
        awaitGlass("Door <i>open");
        browser.await("values.textContent.includes(`door<i>open`)");

        browser.evaluate(
                "(words.value = `FIRE`, document.querySelector(`#alert`).click(), document.querySelector(`.primary`).click())");
        awaitGlass("FIRE");
        browser.evaluate("(dismiss.click(), names.lastChild.click())");
        awaitGlass("Disk");
        browser.await("names.lastChild.ariaPressed == `true`");
        browser.screenshot("pages.png");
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
