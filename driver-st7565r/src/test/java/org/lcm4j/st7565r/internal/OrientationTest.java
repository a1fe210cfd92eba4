package org.lcm4j.st7565r.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Mirror;
import org.lcm4j.api.Rotation;
import org.lcm4j.api.module.GraphicModule;

class OrientationTest {
    @Property(seed = "90", tries = 200)
    void theWordsThatAreSentHoldThePictureAsItLiesOnTheGlass(
            @ForAll @IntRange(min = 8, max = 132) int width,
            @ForAll @IntRange(min = 8, max = 64) int height,
            @ForAll Rotation rotation,
            @ForAll Mirror mirror,
            @ForAll long seed) {
        Orientation orientation =
                new Orientation(GraphicModule.builder("mine", width, height).build(), rotation, mirror);
        Framebuffer picture = new Framebuffer(orientation.width(), orientation.height());
        Random random = new Random(seed);
        for (int dot = 0; dot < 500; dot++) {
            picture.set(random.nextInt(picture.width()), random.nextInt(picture.height()));
        }
        long[] columns = new long[width];

        orientation.toColumns(picture, columns);

        Framebuffer glass = orientation.onGlass(picture);
        assertThat(columns)
                .isEqualTo(IntStream.range(0, width)
                        .mapToLong(x -> glass.strip(x, 0))
                        .toArray());
        assertThat(orientation.toPicture(columns)).isEqualTo(picture);
    }
}
