/**
 * The guided method: samples rooted gene trees in proportion to how well they fit both the data and the species tree,
 * and reads the quartets off them.
 */
@NullMarked
package org.bestmatch.guide;

import org.jspecify.annotations.NullMarked;
