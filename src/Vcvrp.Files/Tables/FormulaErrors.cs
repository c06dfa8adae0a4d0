using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Vcvrp.Files;

/// <summary>The library gives a formula with no result as an empty cell, which in a grid would lose cars in silence.</summary>
internal static partial class FormulaErrors
{
    public const string NotCalculated = "#NOT-CALCULATED";

    /// <summary>For an error that the library tells when asked.</summary>
    public static Cell CellOf(CellError error) => new(
        error switch
        {
            CellError.NA => "#N/A",
            CellError.DIV0 => "#DIV/0!",
            CellError.NAME => "#NAME?",
            _ => $"#{error}!",
        },
        new BrokenCell());

    /// <summary>Turns errors into text in a sheet's XML, since the library knows neither the newer ones nor an uncalculated cell.</summary>
    public static string MakeVisible(string xml) =>
        Uncalculated().Replace(ErrorType().Replace(xml, "$1 t=\"str\""), $"<c r=\"$1\" t=\"str\"><v>{NotCalculated}</v></c>");

    [GeneratedRegex("(<(?:x:)?c(?: [^<>]{0,200})?) t=\"e\"")]
    private static partial Regex ErrorType();

    [GeneratedRegex("<c r=\"([A-Z0-9]+)\"(?![^<>]*t=\"str\")[^<>]*><f(?>[^<>]*)(?:(?<=/)>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>")]
    private static partial Regex Uncalculated();
}
