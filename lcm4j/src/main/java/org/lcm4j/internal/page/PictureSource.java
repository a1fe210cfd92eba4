package org.lcm4j.internal.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.graphics.image.Picture;
import org.lcm4j.graphics.image.Rendering;

/** A picture's file, which is decoded once for each version of it, and scaled once for each size. */
record PictureSource(Path file) implements Source {
    @Override
    public void read(Attempt attempt) throws IOException {
        UserFiles.open(file).close();
        String version = new TreeMap<>(Files.readAttributes(file, "size,lastModifiedTime,fileKey")).toString();
        attempt.givePicture(version, () -> {
            Picture picture = Picture.read(file);
            Map<List<Object>, Framebuffer> rendered = new ConcurrentHashMap<>();
            return canvas -> canvas.bitmap(
                    0,
                    0,
                    rendered.computeIfAbsent(
                            List.of(canvas.width(), canvas.height(), canvas.polarity()),
                            size -> picture.render(Rendering.of(canvas))));
        });
    }
}
