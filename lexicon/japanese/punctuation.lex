# Commas and brackets.

、 | "," : Marked_{case=?c,presence=?p,spoken}\Marked_{case=?c,presence=?p} : id
、 | "," : Comma : comma
