using static System.Buffers.Binary.BinaryPrimitives;

namespace Vcvrp.Files;

/// <summary>Finds the struck-through fonts of a binary workbook. The library tells a cell's font only by its index.</summary>
internal static class XlsFonts
{
    private const int FontRecord = 0x31;
    private const int PasswordRecord = 0x2F;
    private const int CellFormatRecord = 0xE0;
    private const int StrikeoutFlag = 0x08;

    /// <summary>Fonts come early, and Excel allows 512 of them.</summary>
    private const int BytesSearched = 64 * 1024;

    /// <summary>The record that opens a workbook of Excel 97 to 2003.</summary>
    private static ReadOnlySpan<byte> Opening => [0x09, 0x08, 0x10, 0x00, 0x00, 0x06, 0x05, 0x00];

    public static HashSet<int> Struck(ReadOnlySpan<byte> file)
    {
        var (struck, index) = (new HashSet<int>(), 0);
        var records = FirstRecords(file);

        // A record is its type, its length and its content. What follows a password is encrypted.
        while (records.Length >= 8 && ReadUInt16LittleEndian(records) is not (PasswordRecord or CellFormatRecord) and var type)
        {
            if (type == FontRecord)
            {
                struck.UnionWith((records[6] & StrikeoutFlag) == 0 ? [] : [index]);
                index++;
            }

            records = records[Math.Min(records.Length, 4 + ReadUInt16LittleEndian(records[2..]))..];
        }

        return struck;
    }

    // The file is sectors after a header. The header lists the sectors of a table, which gives each sector's successor.
    private static ReadOnlySpan<byte> FirstRecords(ReadOnlySpan<byte> file)
    {
        const int SectorShift = 30, TableSectors = 76, MostTableSectors = 109;
        var (size, bytes) = (1 << file[SectorShift], new List<byte>());
        for (long at = file.IndexOf(Opening); at >= size && at < file.Length && bytes.Count < BytesSearched;)
        {
            bytes.AddRange(file[(int)at..(int)Math.Min(file.Length, (at / size + 1) * size)]);
            var (page, entry) = Math.DivRem(at / size - 1, size / 4);
            at = page < MostTableSectors ? Start(file, Start(file, TableSectors + 4 * page) + 4 * entry) : at - at % size + size;
        }

        return bytes.ToArray();

        long Start(ReadOnlySpan<byte> file, long pointer) =>
            pointer + 4 > file.Length ? file.Length : (ReadUInt32LittleEndian(file[(int)pointer..]) + 1L) * size;
    }
}
