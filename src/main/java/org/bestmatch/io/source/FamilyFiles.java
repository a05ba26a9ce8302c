package org.bestmatch.io.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bestmatch.common.InputException;
import org.bestmatch.common.Names;

/**
 * The files of a PATH by the families that they are named after. A PATH is one file, a pipe, a folder, a tar or zip
 * archive, or a {@link TreeList}. Only the names are held in memory, and any thread may read any family, more than once.
 */
public final class FamilyFiles implements Closeable {
    /** The family that comes down a pipe, which has no name to give it. */
    private static final String UNNAMED = "family";

    private final String place;
    private final StreamCache spool = new StreamCache();
    private final Map<String, Source> sources = new TreeMap<>();
    private final List<String> passedOver = new ArrayList<>();
    private final Map<String, Source> otherKinds = new HashMap<>();
    private boolean single;

    private FamilyFiles(String place) {
        this.place = place;
    }

    /** Lists a PATH, which must hold at least one file. */
    public static FamilyFiles open(Path path, FileKind kind) {
        FamilyFiles files = new FamilyFiles(Source.isStandardStream(path) ? "standard input" : path.toString());
        try {
            if (Files.isDirectory(path) && !Source.isStandardStream(path)) {
                files.addAll(files.listFolder(OrthoFinderResults.families(innermost(path), kind)), kind);
            } else {
                files.addFileOrArchive(path, kind);
            }
            if (kind == FileKind.TREES && files.sources.size() == 1) {
                files.expandList();
            }
            return files;
        } catch (RuntimeException e) {
            files.close();
            throw e;
        }
    }

    /**
     * Returns the families of PATHs that belong together, in order. A family that one of them lacks is included, and
     * fails when it is read. Single files are one family whatever their names.
     */
    public static List<String> namesOf(List<FamilyFiles> paths) {
        TreeSet<String> names = new TreeSet<>();
        paths.stream().filter(files -> !files.single).forEach(files -> names.addAll(files.names()));
        if (names.isEmpty()) {
            return List.of(paths.stream()
                    .map(files -> files.names().get(0))
                    .filter(name -> !name.equals(UNNAMED))
                    .findFirst()
                    .orElse(UNNAMED));
        }
        return List.copyOf(names);
    }

    /** Returns the families in ascending order. */
    public List<String> names() {
        return List.copyOf(sources.keySet());
    }

    /** Returns whether the PATH is one file, not a folder or an archive. That file serves any family. */
    public boolean isSingleFile() {
        return single;
    }

    /** Returns the file of a family, which must have one. */
    public Source source(String family) {
        Source source = single ? sources.values().iterator().next() : sources.get(family);
        if (source == null) {
            throw new InputException(place + ": There is no file for the family " + Names.quote(family) + ". Add one."
                    + Names.suggestion(family, sources.keySet()));
        }
        return source;
    }

    /** Returns a file of another kind that lies beside the family's own. */
    public Optional<Source> companion(String fileName) {
        return Optional.ofNullable(otherKinds.get(fileName));
    }

    /** Returns what was left out because it is a subfolder or is named like another kind of file. */
    public List<String> passedOver() {
        return List.copyOf(passedOver);
    }

    @Override
    public void close() {
        spool.close();
    }

    private void addFileOrArchive(Path path, FileKind kind) {
        Source source = Source.of(path);
        try (InputStream in = source.open()) {
            Optional<Map<String, Source>> archive = Archives.read(place, in, spool);
            if (archive.isPresent()) {
                addAll(archive.get(), kind);
                return;
            }
            single = true;
            boolean unnamed = Source.isStandardStream(path) || path.startsWith("/dev/fd") || path.endsWith("stdin");
            boolean again = !unnamed && Files.isRegularFile(path);
            sources.put(
                    unnamed ? UNNAMED : FileKind.stem(path.getFileName().toString()),
                    again ? source : new Source(source.name(), spool.keep(in)));
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private void expandList() {
        Map<String, Source> listed = TreeList.read(sources.values().iterator().next(), spool);
        if (!listed.isEmpty()) {
            single &= listed.size() == 1;
            sources.clear();
            sources.putAll(listed);
        }
    }

    /** Returns the folder that is read for one: a folder that holds nothing but a folder stands for that one. */
    public static Path innermost(Path folder) {
        List<Path> entries = list(folder);
        return entries.size() == 1 && Files.isDirectory(entries.get(0)) ? innermost(entries.get(0)) : folder;
    }

    static List<Path> list(Path folder) {
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.filter(
                            entry -> !FileKind.isClutter(entry.getFileName().toString()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder + ": The folder cannot be listed. Check that you may read it.", e);
        }
    }

    static void checkFinished(Path folder) {
        if (Files.exists(folder.resolve(FileKind.UNFINISHED))
                || Files.exists(folder.resolve("../" + FileKind.UNFINISHED))) {
            throw new InputException(folder + ": The step that wrote this folder was stopped. Run it again.");
        }
    }

    private Map<String, Source> listFolder(Path folder) {
        checkFinished(folder);
        Map<String, Source> files = new TreeMap<>();
        for (Path entry : list(folder)) {
            if (Files.isDirectory(entry)) {
                passedOver.add(entry.toString());
            } else {
                files.put(entry.getFileName().toString(), Source.file(entry));
            }
        }
        return files;
    }

    private void addAll(Map<String, Source> files, FileKind kind) {
        boolean anyFits = files.keySet().stream().anyMatch(path -> !kind.excludes(path));
        files.forEach((path, source) -> {
            String fileName = path.substring(path.lastIndexOf('/') + 1);
            if (anyFits && kind.excludes(path)) {
                otherKinds.put(fileName, source);
                passedOver.add(source.name());
                return;
            }
            String family = FileKind.stem(fileName);
            Source other = sources.put(family, source);
            if (other != null) {
                throw new InputException(other.name() + " and " + source.name() + " are both named "
                        + Names.quote(family) + ". Remove or rename one.");
            }
        });
        if (sources.isEmpty()) {
            throw new InputException(place + ": There is no file to read here. Name the folder that holds the files.");
        }
    }
}
