/** Best matches and orthologs: from quartets, from best hits, or from a rooted gene tree. */
@NullMarked
package org.bestmatch.orthology.match;

import org.jspecify.annotations.NullMarked;
