package org.lcm4j.linux.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.StringJoiner;

/** A chip of {@link FakeKernel}'s, which reads the structs as the kernel's documentation says. */
public final class FakeChip {
    private static final int LINES = 40;

    public final Map<Integer, String> holders = new HashMap<>();

    public final Map<Integer, String> names = new HashMap<>();

    private final String name;
    private final String label;
    private final String linePrefix;
    private final List<String> log;
    private final int[] levels = new int[LINES];
    private final long[] flags = new long[LINES];
    private final Map<Integer, Request> requests = new HashMap<>();

    FakeChip(String name, String label, String linePrefix, List<String> log) {
        this.name = name;
        this.label = label;
        this.linePrefix = linePrefix;
        this.log = log;
    }

    void drive(int offset, int level) {
        int edge = level == 1 ? Abi.GPIO_V2_LINE_FLAG_EDGE_RISING : Abi.GPIO_V2_LINE_FLAG_EDGE_FALLING;
        if (levels[offset] != level && has(offset, edge) && requests.containsKey(offset)) {
            requests.get(offset).edges.add(new int[] {offset, level});
        }
        levels[offset] = level;
    }

    private boolean has(int offset, int flag) {
        return (flags[offset] & flag) != 0;
    }

    int describe(int request, ByteBuffer info) {
        if (request == Abi.GPIO_GET_CHIPINFO_IOCTL) {
            info.put(Abi.CHIP_NAME, ascii(name)).put(Abi.CHIP_LABEL, ascii(label));
            info.putInt(Abi.CHIP_LINES, LINES);
            return 0;
        }
        int offset = info.getInt(Abi.INFO_OFFSET);
        info.put(Abi.INFO_NAME, ascii(names.getOrDefault(offset, linePrefix + offset)));
        info.put(Abi.INFO_CONSUMER, ascii(holders.getOrDefault(offset, "")));
        info.putLong(Abi.INFO_FLAGS, holders.containsKey(offset) ? Abi.GPIO_V2_LINE_FLAG_USED : 0);
        return 0;
    }

    Request request(ByteBuffer struct) {
        Request request = new Request();
        for (int i = 0; i < struct.getInt(Abi.REQUEST_NUM_LINES); i++) {
            int offset = struct.getInt(Abi.REQUEST_OFFSETS + Integer.BYTES * i);
            request.offsets.add(offset);
            requests.put(offset, request);
            holders.put(offset, Abi.name(struct, Abi.REQUEST_CONSUMER));
        }
        request.configure(struct.slice(Abi.REQUEST_CONFIG, Abi.CONFIG_SIZE).order(struct.order()));
        return request;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    final class Request {
        private final List<Integer> offsets = new ArrayList<>();
        final Queue<int[]> edges = new ArrayDeque<>();

        int ioctl(int request, ByteBuffer argument) {
            if (request == Abi.GPIO_V2_LINE_SET_CONFIG_IOCTL) {
                configure(argument);
            } else if (request == Abi.GPIO_V2_LINE_SET_VALUES_IOCTL) {
                return set(argument.getLong(Abi.VALUES_MASK), argument.getLong(Abi.VALUES_BITS));
            } else {
                long bits = 0;
                for (int i = 0; i < offsets.size(); i++) {
                    bits |= (long) levels[offsets.get(i)] << i;
                }
                argument.putLong(Abi.VALUES_BITS, bits & argument.getLong(Abi.VALUES_MASK));
            }
            return 0;
        }

        private int set(long mask, long bits) {
            StringJoiner call = new StringJoiner(" ", name + " set ", "");
            for (int i = 0; i < offsets.size(); i++) {
                int offset = offsets.get(i);
                if ((mask >>> i & 1) == 1) {
                    if (!has(offset, Abi.GPIO_V2_LINE_FLAG_OUTPUT)) {
                        return -Abi.EPERM;
                    }
                    levels[offset] = (int) (bits >>> i & 1);
                    call.add(offset + "=" + levels[offset]);
                }
            }
            log.add(call.toString());
            return 0;
        }

        private void configure(ByteBuffer config) {
            StringJoiner call = new StringJoiner(" ", name + " configure ", "");
            for (int i = 0; i < offsets.size(); i++) {
                int offset = offsets.get(i);
                long wanted = attribute(config, Abi.GPIO_V2_LINE_ATTR_ID_FLAGS, i);
                flags[offset] = wanted == 0 ? flags[offset] : wanted;
                if ((wanted & Abi.GPIO_V2_LINE_FLAG_OUTPUT) != 0) {
                    levels[offset] = (int) (attribute(config, Abi.GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, i) >>> i & 1);
                    call.add(offset + "=" + levels[offset]);
                } else if ((wanted & Abi.GPIO_V2_LINE_FLAG_INPUT) != 0) {
                    call.add(offset + "=in" + bias(offset));
                }
            }
            log.add(call.toString());
        }

        private String bias(int offset) {
            return (has(offset, Abi.GPIO_V2_LINE_FLAG_BIAS_PULL_UP) ? ",up" : "")
                    + (has(offset, Abi.GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN) ? ",down" : "")
                    + (has(offset, Abi.GPIO_V2_LINE_FLAG_BIAS_DISABLED) ? ",none" : "");
        }

        private long attribute(ByteBuffer config, int id, int line) {
            for (int i = 0; i < config.getInt(Abi.CONFIG_NUM_ATTRS); i++) {
                int at = Abi.CONFIG_ATTRS + i * Abi.ATTRIBUTE_SIZE;
                if (config.getInt(at + Abi.ATTRIBUTE_ID) == id
                        && (config.getLong(at + Abi.ATTRIBUTE_MASK) >>> line & 1) == 1) {
                    return config.getLong(at + Abi.ATTRIBUTE_VALUE);
                }
            }
            return 0;
        }

        void free() {
            offsets.forEach(holders::remove);
            offsets.forEach(requests::remove);
        }
    }
}
