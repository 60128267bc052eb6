using System.Net;
using System.Net.Sockets;

namespace CouetteValidation.Tests.Browser;

/// <summary>The fixture notices each kind of fault that the other tests rely on it for.</summary>
internal sealed class FaultTests : BrowserFixture
{
    [TestCase("<script>console.error('logged')</script>", "Console: .*logged")]
    [TestCase("<script>throw new Error('thrown')</script>", "Console: .*thrown")]
    [TestCase("<script>Promise.reject(new Error('rejected'))</script>", "Console: .*rejected")]
    [TestCase("<script src='beside.js'></script>", @"Request: file:.*beside\.js")]
    public void A_fault_is_noticed(string html, string fault) => AssertNoticed(html, fault);

    [Test]
    public void A_network_request_is_noticed()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        string address = $"http://{server.LocalEndpoint}/picture";
        AssertNoticed($"<img src='{address}'>", $"Request: {address}");
    }

    private void AssertNoticed(string html, string fault)
    {
        OpenFile(html);
        Tab.Settle();
        Assert.That(TakeFaults(), Has.Some.Match(fault));
    }
}
