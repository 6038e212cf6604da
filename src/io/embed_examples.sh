#!/bin/sh
# Writes the C source of the table in examples.h, from the DOT files given.
set -eu
echo '#include "io/examples.h"'
echo 'const example examples[] = {'
for file; do
    printf '    {"%s",\n' "$(basename "$file" .dot)"
    sed 's/[\\"?]/\\&/g; s/.*/     "&\\n"/' "$file"
    echo '    },'
done
echo '};'
echo "const size_t example_count = $#;"
