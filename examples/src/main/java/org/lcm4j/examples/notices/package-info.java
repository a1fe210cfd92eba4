/**
 * A notice board: a {@code Layout} for each kind of module turns a file into pages, {@code Folder} keeps those in step
 * with the files, and {@code NoticeBoard} turns them.
 */
@NullMarked
package org.lcm4j.examples.notices;

import org.jspecify.annotations.NullMarked;
