package dev.pintail.ide.command;

/** The keys that Pintail starts with: those of Harlequin's {@code vscode} keymap, and a few more. */
public final class DefaultKeymap {
    private static final String TABLE = """
            quit !ctrl+q
            help f1
            run_query ctrl+j ctrl+enter
            cancel_query !escape
            focus_query_editor f2
            focus_results_viewer f5
            focus_data_catalog f6
            focus_next tab
            focus_previous shift+tab
            refresh_catalog ctrl+r
            redraw ctrl+l
            code_editor.run_query ctrl+j ctrl+enter
            code_editor.complete ctrl+space
            code_editor.cursor_up up
            code_editor.cursor_down down
            code_editor.cursor_left left
            code_editor.cursor_right right
            code_editor.cursor_word_left ctrl+left alt+left alt+b
            code_editor.cursor_word_right ctrl+right alt+right alt+f
            code_editor.cursor_line_start home
            code_editor.cursor_line_end end
            code_editor.cursor_doc_start ctrl+home
            code_editor.cursor_doc_end ctrl+end
            code_editor.cursor_page_up pageup
            code_editor.cursor_page_down pagedown
            code_editor.scroll_up_one ctrl+up
            code_editor.scroll_down_one ctrl+down
            code_editor.select_up shift+up
            code_editor.select_down shift+down
            code_editor.select_left shift+left
            code_editor.select_right shift+right
            code_editor.select_word_left ctrl+shift+left
            code_editor.select_word_right ctrl+shift+right
            code_editor.select_line_start shift+home
            code_editor.select_line_end shift+end
            code_editor.select_doc_start ctrl+shift+home
            code_editor.select_doc_end ctrl+shift+end
            code_editor.select_page_up shift+pageup
            code_editor.select_page_down shift+pagedown
            code_editor.select_all ctrl+a
            code_editor.clear_selection escape
            code_editor.new_line enter shift+enter
            code_editor.indent tab
            code_editor.dedent shift+tab
            code_editor.toggle_comment ctrl+underscore ctrl+slash
            code_editor.cut ctrl+x
            code_editor.copy ctrl+c
            code_editor.paste ctrl+v ctrl+u shift+insert
            code_editor.undo ctrl+z
            code_editor.redo ctrl+y ctrl+shift+z
            code_editor.delete_left backspace shift+backspace
            code_editor.delete_right delete
            code_editor.delete_word_left ctrl+backspace alt+backspace
            code_editor.delete_word_right ctrl+delete
            code_editor.delete_line shift+delete
            completion_list.accept tab
            completion_list.accept_or_new_line enter
            completion_list.close escape
            completion_list.cursor_up up
            completion_list.cursor_down down
            completion_list.cursor_page_up pageup
            completion_list.cursor_page_down pagedown
            data_catalog.insert_name ctrl+j ctrl+enter
            data_catalog.copy_name ctrl+c
            data_catalog.select_cursor enter
            data_catalog.toggle_node space
            data_catalog.expand_node right
            data_catalog.collapse_node left
            data_catalog.cursor_up up
            data_catalog.cursor_down down
            data_catalog.cursor_page_up pageup
            data_catalog.cursor_page_down pagedown
            data_catalog.cursor_start home
            data_catalog.cursor_end end
            data_catalog.focus_query_editor escape
            results_viewer.previous_tab j
            results_viewer.next_tab k
            results_viewer.copy_selection ctrl+c
            results_viewer.view_cell space
            results_viewer.select_cursor enter
            results_viewer.cursor_up up
            results_viewer.cursor_down down
            results_viewer.cursor_left left
            results_viewer.cursor_right right
            results_viewer.cursor_row_start ctrl+left
            results_viewer.cursor_row_end ctrl+right
            results_viewer.cursor_column_start home ctrl+up
            results_viewer.cursor_column_end end ctrl+down
            results_viewer.cursor_next_cell tab
            results_viewer.cursor_previous_cell shift+tab
            results_viewer.cursor_page_up pageup
            results_viewer.cursor_page_down pagedown
            results_viewer.cursor_table_start ctrl+home
            results_viewer.cursor_table_end ctrl+end
            results_viewer.focus_query_editor escape
            dialog.accept enter
            dialog.cancel escape
            viewer.close escape
            viewer.copy c ctrl+c
            viewer.scroll_up up
            viewer.scroll_down down
            viewer.scroll_page_up pageup
            viewer.scroll_page_down pagedown
            viewer.scroll_start home
            viewer.scroll_end end
            """;

    private DefaultKeymap() {}

    public static Keymap load() {
        return Keymap.parse(TABLE);
    }
}
