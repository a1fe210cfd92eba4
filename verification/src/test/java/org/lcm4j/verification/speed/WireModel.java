package org.lcm4j.verification.speed;

/**
 * Modelled time on an SPI wire, in microseconds. The two call costs are assumptions for a Raspberry Pi.
 *
 * @param hertz the SPI clock
 */
record WireModel(int hertz) {
    static final WireModel TEN_MEGAHERTZ = new WireModel(10_000_000);
    private static final double SPI_CALL = 10;
    private static final double GPIO_CALL = 2;

    double micros(long bytes, long spiCalls, long gpioCalls) {
        return bytes * 8e6 / hertz + spiCalls * SPI_CALL + gpioCalls * GPIO_CALL;
    }

    /** Returns the time for an address and then data: two transfers, and two changes of A0. */
    double run(int bytes) {
        return micros(bytes, 2, 2);
    }

    /** Returns the time for all eight pages, which is what a driver without a copy of the RAM sends. */
    double wholeFrame() {
        return 8 * run(3 + Workloads.WIDTH);
    }
}
