/** Settings menus that look after their own keys and drawing, on either kind of module. */
package org.lcm4j.menu;
