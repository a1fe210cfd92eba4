/** Status pages that are described in TOML, as those of {@code lcmctl} are. */
package org.lcm4j.page;
