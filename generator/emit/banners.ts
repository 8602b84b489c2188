/** How each file that odsgen writes begins. */
export const BANNER = /^(\/\/|<!--) (Generated|Copied here) by odsgen\./;

export const COPY_BANNER = "// Copied here by odsgen. Do not edit: the next run replaces it.\n";
