package org.lcm4j.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThermometerTest {
    private static final String GOOD = "58 01 4b 46 7f ff 08 10 f9 : crc=f9 YES\n58 01 4b 46 7f ff 08 10 f9 t=21500\n";

    @TempDir
    Path folder;

    private Celsius read(String contents) throws IOException {
        return Thermometer.file(Files.writeString(folder.resolve("temp"), contents))
                .read();
    }

    @Test
    void readsThousandthsOfADegree() throws IOException {
        assertThat(read("48312\n")).isEqualTo(new Celsius(48.312));
        assertThat(read("-19500\n")).isEqualTo(new Celsius(-19.5));
        assertThat(read("0\n")).isEqualTo(new Celsius(0));
        assertThat(read("\ufeff21000\r\n")).isEqualTo(new Celsius(21));
    }

    @Test
    void readsAOneWireSlaveAtItsFinestStepToo() throws IOException {
        assertThat(read(GOOD)).isEqualTo(new Celsius(21.5));
        assertThat(read(GOOD.replace("t=21500", "t=62"))).isEqualTo(new Celsius(0.062));
    }

    @Test
    void refusesAFailedChecksumAndAShortedLine() {
        assertThatIOException()
                .isThrownBy(() -> read(GOOD.replace("YES", "NO")))
                .withMessageContaining("pull-up");
        assertThatIOException()
                .isThrownBy(() -> read("00 00 00 00 00 00 00 00 00 : crc=00 YES\n00 00 00 00 00 00 00 00 00 t=0\n"))
                .withMessageContaining("damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "hot", "45", "45.5"})
    void refusesWhatMightBeMistakenForCold(String contents) {
        assertThatIOException().isThrownBy(() -> read(contents)).withMessageContaining("thousandths");
    }

    @Test
    void namesAMissingFile() {
        Path missing = folder.resolve("temp1_input");
        assertThatIOException().isThrownBy(Thermometer.file(missing)::read).withMessage(missing + " does not exist");
    }

    @Test
    void findsTheOnlyDs18b20AndAsksWhichOfSeveral() throws IOException {
        assertThatIOException()
                .isThrownBy(() -> SensorFiles.onlyDs18b20(folder))
                .withMessageContaining("dtoverlay=w1-gpio");
        Path first = Files.createDirectory(folder.resolve("28-000000000001"));
        assertThat(SensorFiles.onlyDs18b20(folder)).isEqualTo(first.resolve("w1_slave"));
        Files.createDirectory(folder.resolve("28-000000000002"));
        assertThatIOException()
                .isThrownBy(() -> SensorFiles.onlyDs18b20(folder))
                .withMessageContaining("28-000000000001, 28-000000000002");
    }
}
