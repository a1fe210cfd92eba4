package org.lcm4j.verification.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.verification.http.HttpServerProcess.Response;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LargePicturesTest {
    private static final int CLIENTS = 20;

    @TempDir
    static Path folder;

    private static HttpServerProcess server;

    @BeforeAll
    static void start() throws IOException {
        server = new HttpServerProcess(folder, "--http 0", "-Xmx64m", "-XX:+UseSerialGC");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    // With no noise the file is tiny, and all are let in; with this much it is nearly the largest that is taken.
    @ParameterizedTest
    @ValueSource(ints = {0, 16_000_000})
    void twentyPicturesOfTwelveMegapixelsAtOnceAreShownOrPutOff(int noisyBytes) throws Exception {
        byte[] png = encode(
                4000,
                3000,
                noisyBytes > 0 ? BufferedImage.TYPE_3BYTE_BGR : BufferedImage.TYPE_BYTE_BINARY,
                noisyBytes,
                "png");
        Callable<Response> upload = () -> server.send("PUT /image", png);
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        List<Future<Response>> responses = new ArrayList<>(clients.invokeAll(Collections.nCopies(CLIENTS, upload)));
        responses.add(clients.submit(upload));
        clients.shutdown();

        for (Future<Response> response : responses) {
            assertThat(response.get().status()).as(response.get().text()).isIn(200, 503);
        }
        assertThat(responses.get(CLIENTS).get().status()).as("one by itself").isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void fortyEightMegapixelsFitASmallHeap(String format) throws IOException {
        server.send("PUT /text", "Before");
        Response response =
                server.send("PUT /image?scale=fill", encode(8000, 6000, BufferedImage.TYPE_BYTE_GRAY, 0, format));

        assertThat(response.status()).as(response.text()).isEqualTo(200);
        assertThat(server.get("/glass.txt")).isEqualTo(("#".repeat(128) + "\n").repeat(64));
    }

    /** Returns a picture that starts with noise, and is otherwise black. */
    private static byte[] encode(int width, int height, int type, int noisyBytes, String format) throws IOException {
        BufferedImage picture = new BufferedImage(width, height, type);
        byte[] noise = new byte[noisyBytes];
        new Random(1).nextBytes(noise);
        System.arraycopy(noise, 0, ((DataBufferByte) picture.getRaster().getDataBuffer()).getData(), 0, noisyBytes);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(picture, format, file);
        return file.toByteArray();
    }
}
