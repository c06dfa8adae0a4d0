namespace Vcvrp.Files.Tests;

/// <summary>Made-up files as other programs save them. The binary workbooks were saved by LibreOffice.</summary>
internal static class Fixtures
{
    public static InputFile File(string name) =>
        new(name, System.IO.File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Fixtures", name)));

    /// <summary>For the site of the dealers LYS, GNB and MRS, and the models SUV and Hatchback.</summary>
    public static ReadResult<PlanRequest> Orders(InputFile file) =>
        RequestFiles.ReadRequest(file, File("site.json"), SampleFiles.Departing);

    public static ReadResult<PlanRequest> Request(string name, VrplibOptions? options = null) =>
        RequestFiles.ReadRequest(File(name), null, new() { Vrplib = options ?? new() });
}
