package org.lcm4j.internal.keys;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.WatchService;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.linux.internal.GrabbedInput;
import org.lcm4j.linux.internal.Kernel;

/** A Linux input device, read by a thread that sleeps in the kernel, also while the device is unplugged. */
final class InputDevice {
    private static final int S_IFMT = 0xF000;
    private static final int S_IFIFO = 0x1000;
    private static final int S_IFREG = 0x8000;
    private static final int INPUT_MAJOR = 13;
    private static final int SETTLE_MILLIS = 100;

    private final Path path;
    private final String name;
    private final InputEvents events;
    private final Consumer<String> warnings;
    private final Thread reader = new Thread(this::follow, "lcm4j-keys");
    private volatile @Nullable ReadableByteChannel channel;

    private InputDevice(Path path, HeldKeys keys, Consumer<String> warnings) {
        this.path = path.toAbsolutePath();
        this.name = "the input device " + PlainText.forTerminal(path.toString());
        this.events = new InputEvents(Integer.getInteger("sun.arch.data.model", Long.SIZE) / Byte.SIZE, keys);
        this.warnings = warnings;
    }

    /** Starts to read, and returns what stops it. */
    static Runnable watch(Path path, HeldKeys keys, Consumer<String> warnings) {
        InputDevice device = new InputDevice(path, keys, warnings);
        device.channel = device.openFirst();
        device.reader.setDaemon(true);
        device.reader.start();
        return device::stop;
    }

    private void stop() {
        reader.interrupt();
        closeChannel();
    }

    /** Whichever thread comes second waits, so a device that is stopped can be grabbed again at once. */
    private synchronized void closeChannel() {
        ReadableByteChannel open = channel;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            warnings.accept("cannot close " + name + ": " + e.getMessage());
        }
    }

    private @Nullable ReadableByteChannel openFirst() {
        try {
            return open();
        } catch (NoSuchFileException e) {
            // These names come and go with a plug, and a keypad that is out must not keep the display from starting.
            if (path.toString().startsWith("/dev/input/by-")) {
                return null;
            }
            throw new HardwareException(name + " does not exist; 'ls /dev/input/by-path' lists those that do", e);
        } catch (AccessDeniedException e) {
            throw new HardwareException(
                    "no permission to read " + name + "; run 'sudo adduser $USER input', and log in again", e);
        } catch (IOException e) {
            throw new HardwareException("cannot read " + name + ": " + e.getMessage(), e);
        }
    }

    private ReadableByteChannel open() throws IOException {
        int type = (int) Files.getAttribute(path, "unix:mode") & S_IFMT;
        if (type == S_IFIFO) {
            // A pipe that is also open for writing waits for no writer, and outlasts each of them.
            return FileChannel.open(path, READ, WRITE);
        }
        if (type == S_IFREG) {
            return FileChannel.open(path, READ);
        }
        if (((long) Files.getAttribute(path, "unix:rdev") >> 8 & 0xFFF) != INPUT_MAJOR) {
            throw new IOException("it gives no input events; name one like /dev/input/event0");
        }
        return GrabbedInput.open(Kernel.system(), path);
    }

    private void follow() {
        try {
            while (channel == null || !readToEnd(channel)) {
                warnings.accept(name + " is unplugged; its keys will work again once it is back");
                channel = awaitPlug();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } catch (IOException e) {
            warnings.accept("cannot wait for " + name + " to come back: " + e.getMessage());
        }
    }

    /** Returns true at the end of a recording or once stopped, and false once a device has gone. */
    private boolean readToEnd(ReadableByteChannel source) {
        ByteBuffer bytes = ByteBuffer.allocateDirect(1536).order(ByteOrder.nativeOrder());
        try {
            while (!reader.isInterrupted() && source.read(bytes) >= 0) {
                events.read(bytes.flip());
                bytes.compact();
            }
            return true;
        } catch (ClosedChannelException stopped) {
            return true;
        } catch (IOException unplugged) {
            return false;
        } finally {
            closeChannel();
            events.reset();
        }
    }

    private ReadableByteChannel awaitPlug() throws IOException, InterruptedException {
        try (WatchService changes = path.getFileSystem().newWatchService()) {
            while (true) {
                Thread.sleep(SETTLE_MILLIS);
                // udev makes the node, its permissions and the folders of links to it one after another.
                for (Path folder = path.getParent(); folder != null; folder = folder.getParent()) {
                    if (watches(folder, changes) && !folder.toString().startsWith("/dev/input/")) {
                        break;
                    }
                }
                try {
                    return open();
                } catch (HardwareException taken) {
                    warnings.accept(String.valueOf(taken.getMessage()));
                } catch (IOException notYet) {
                    // The next change may bring it.
                }
                var changed = changes.take();
                changed.pollEvents();
                changed.reset();
            }
        }
    }

    private static boolean watches(Path folder, WatchService changes) throws IOException {
        try {
            folder.register(changes, ENTRY_CREATE, ENTRY_MODIFY);
            return true;
        } catch (NoSuchFileException gone) {
            return false;
        }
    }
}
