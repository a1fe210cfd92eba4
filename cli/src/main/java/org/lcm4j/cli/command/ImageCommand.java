package org.lcm4j.cli.command;

import java.io.IOException;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.graphics.image.Picture;
import org.lcm4j.graphics.image.Rendering;
import org.lcm4j.internal.locate.Display;

/** {@code lcmctl image}. */
public final class ImageCommand implements Command {
    @Override
    public Usage usage() {
        Usage usage = new Usage("show a picture of any size")
                .takes(
                        Usage.Count.ONE,
                        Option.argument(Option.FILE, "A PNG, JPEG, GIF, BMP, Netpbm or XBM file; - is standard input."))
                .example("Show a logo", "lcmctl image logo.png")
                .example(
                        "Cover the glass with a photograph",
                        "lcmctl image --scale fill --dither atkinson portrait.jpg");
        RenderingOptions.ALL.forEach(usage::option);
        return usage;
    }

    @Override
    public void run(Invocation call) throws IOException {
        Display display = call.display();
        Rendering rendering = RenderingOptions.read(call, display.dotsFor("a picture"));
        String name = call.arguments().get(0);
        Picture picture = name.equals(TextInput.STANDARD_INPUT)
                ? Picture.read(call.pipedPicture())
                : Picture.read(call.path(name));
        Framebuffer frame = picture.render(rendering);
        display.openGraphic().show(frame);
    }
}
