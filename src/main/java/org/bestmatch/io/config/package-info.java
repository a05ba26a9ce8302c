/** Settings from YAML files, for the simulator and the study. */
@NullMarked
package org.bestmatch.io.config;

import org.jspecify.annotations.NullMarked;
