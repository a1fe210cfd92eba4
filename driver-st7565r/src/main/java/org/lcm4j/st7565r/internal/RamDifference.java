package org.lcm4j.st7565r.internal;

/**
 * Where a picture differs from the RAM. A column is one word with a page in each byte, so a scroll is a rotation, and
 * all eight pages are compared at once.
 */
final class RamDifference {
    static final long LOW_SEVEN_BITS = 0x7F7F_7F7F_7F7F_7F7FL;

    private final long[] picture;
    private final long[] ram;
    private final long visibleRows;

    /** The columns that differed at the last {@link #compare}, from the left, and the {@link #pagesAt} of each. */
    final int[] changedColumns;

    final long[] changedPages;
    int changeCount;

    /** Looks at two arrays that the caller keeps up to date: the picture's columns, and the RAM's under them. */
    RamDifference(long[] picture, long[] ram, int height) {
        this.picture = picture;
        this.ram = ram;
        this.visibleRows = -1L >>> (64 - height);
        this.changedColumns = new int[picture.length];
        this.changedPages = new long[picture.length];
    }

    int width() {
        return picture.length;
    }

    /** Returns the pages of a column that must be written to show the picture at a scroll, as each byte's top bit. */
    long pagesAt(int x, int scroll) {
        long dots = (Long.rotateLeft(picture[x], scroll) ^ ram[x]) & Long.rotateLeft(visibleRows, scroll);
        return (((dots & LOW_SEVEN_BITS) + LOW_SEVEN_BITS) | dots) & ~LOW_SEVEN_BITS;
    }

    /** Lists the columns that differ at a scroll, and returns the pages in which any does. */
    long compare(int scroll) {
        long anywhere = 0;
        int count = 0;
        for (int x = 0; x < picture.length; x++) {
            long pages = pagesAt(x, scroll);
            anywhere |= pages;
            changedColumns[count] = x;
            changedPages[count] = pages;
            count += pages == 0 ? 0 : 1;
        }
        changeCount = count;
        return anywhere;
    }

    /** Takes the picture into the RAM's copy at a scroll. Lines that the glass does not show keep their dots. */
    void settle(int scroll) {
        if (scroll == 0 && visibleRows == -1) {
            System.arraycopy(picture, 0, ram, 0, ram.length);
            return;
        }
        long visible = Long.rotateLeft(visibleRows, scroll);
        for (int x = 0; x < ram.length; x++) {
            ram[x] = (ram[x] & ~visible) | Long.rotateLeft(picture[x], scroll);
        }
    }

    boolean isRamBlank() {
        for (long column : ram) {
            if (column != 0) {
                return false;
            }
        }
        return true;
    }
}
