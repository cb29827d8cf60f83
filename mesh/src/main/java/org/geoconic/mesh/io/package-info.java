/**
 * Files: {@link org.geoconic.mesh.io.Meshes} in and out, {@link org.geoconic.mesh.io.Polylines} and
 * {@link org.geoconic.mesh.io.Fields} out, and {@link org.geoconic.mesh.io.PointFiles} in.
 *
 * <p>A bad file gives an {@link java.io.IOException} whose one line names the file, the line or
 * offset, and the cause. Files are written whole or not at all, and gzipped if their name ends in
 * {@code .gz}. Text holds doubles exactly, and is the same in every locale. Interrupting the thread
 * gives a {@link java.util.concurrent.CancellationException}.
 */
@NullMarked
package org.geoconic.mesh.io;

import org.jspecify.annotations.NullMarked;
