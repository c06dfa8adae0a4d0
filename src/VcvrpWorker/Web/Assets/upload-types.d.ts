// What the upload screen reads and keeps. The C# records of the same names are the source of what the server sends.

interface ValueCount { text: string; rows: number }
interface ColumnPreview { letter: string; heading: string; name: string; readAs: string; sample: string[]; values: ValueCount[] | null }
interface TablePreview {
  sheet: string | null; headerRow: number; isGrid: boolean; columns: ColumnPreview[]; rowsLeftOut: number; unknownNames: string[];
}
interface PreviewLine extends Units {
  origin?: string | null; readyAt?: string | null; dueBy?: string | null; lateCost?: number | null; holdCost?: number | null;
}
interface UploadPreview {
  lines: number; units: number; sample: PreviewLine[]; batchId: string | null; sheets: string[];
  table: TablePreview | null; errors: RequestError[]; warnings: string[];
}

/** How the user wants a table read, as the values of the upload's fields: pairs of a column's name and a meaning or a wanted value. */
interface TableChoices { column: string[][]; only: string[][] }
interface RememberedChoices extends TableChoices { dateOrder: string; decimal: string }
