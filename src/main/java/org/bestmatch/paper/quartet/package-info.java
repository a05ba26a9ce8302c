/** Which of two candidates is the closer relative of a gene, judged by quartets with an outgroup. */
@NullMarked
package org.bestmatch.paper.quartet;

import org.jspecify.annotations.NullMarked;
