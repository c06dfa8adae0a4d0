using Vcvrp.Solver.Validation;

namespace Vcvrp.Solver.Tests.Validation;

public sealed class NearestNameTests
{
    [Theory]
    [InlineData(" MADRID ", "Madrid")]
    [InlineData("Madird", "Madrid")]
    [InlineData("Valenca", "Valencia")]
    [InlineData("Palensia", "Palencia")]
    [InlineData("Bilbao", null)]
    [InlineData("B", null)]
    public void To_MistypedName_GivesTheClosestIfItIsClose(string typed, string? meant) =>
        Assert.Equal(meant, NearestName.To(typed, ["A", "Madrid", "Valencia", "Palencia"]));
}
