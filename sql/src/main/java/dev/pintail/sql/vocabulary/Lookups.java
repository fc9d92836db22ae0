package dev.pintail.sql.vocabulary;

import dev.pintail.spi.CatalogNode;
import java.util.List;

/** What completion needs beyond a vocabulary. An answer is empty where there is none, or none yet. */
public interface Lookups {
    /** A file or a folder. */
    record FolderItem(String name, boolean isFolder) {}

    /** What a folder holds. Its path is as the user typed it, and empty for the working directory. */
    List<FolderItem> folder(String path);

    /** The columns of a relation for which the vocabulary has none. */
    List<CatalogNode> columns(CatalogNode relation);

    /** See {@link Catalog#columnsOf}. */
    List<CatalogNode> columnsOf(String source);
}
