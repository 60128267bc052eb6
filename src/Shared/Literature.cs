namespace CouetteValidation.Solver;

/// <summary>
/// The publications behind the built-in closures and cases. A title or a DOI is left out unless it has been confirmed.
/// </summary>
internal static class Literature
{
    private const string Unconfirmed = "citation unconfirmed";

    // The copy of the data does not name the paper that it belongs to.
    public const string FromMemory = "attribution from memory, unconfirmed";

    public static CitedWork Abe1994 =>
        new(WorkKind.Article, ["Abe, K.", "Kondoh, T.", "Nagano, Y."], 1994)
        {
            Title =
                "A new turbulence model for predicting fluid flow and heat transfer in separating and "
                + "reattaching flows—I. Flow field calculations",
            Venue = "Int. J. Heat Mass Transfer",
            Volume = "37",
            Pages = "139-151",
            Doi = "10.1016/0017-9310(94)90168-6",
        };

    public static CitedWork Abe2004 =>
        new(WorkKind.Article, ["Abe, H.", "Kawamura, H.", "Matsuo, Y."], 2004)
        {
            Venue = "Int. J. Heat Fluid Flow",
            Volume = "25",
            Pages = "404-419",
        };

    public static CitedWork Catris2000 =>
        new(WorkKind.Article, ["Catris, S.", "Aupoix, B."], 2000)
        {
            Venue = "Aerosp. Sci. Technol.",
            Caveat = Unconfirmed,
        };

    public static CitedWork Chien1982 =>
        new(WorkKind.Article, ["Chien, K.-Y."], 1982)
        {
            Title = "Predictions of channel and boundary-layer flows with a low-Reynolds-number turbulence model",
            Venue = "AIAA J.",
            Volume = "20",
            Pages = "33-38",
            Doi = "10.2514/3.51043",
        };

    public static CitedWork Coleman2017 =>
        new(WorkKind.Article, ["Coleman, G. N.", "Pirozzoli, S.", "Quadrio, M.", "Spalart, P. R."], 2017)
        {
            Title = "Direct numerical simulation and theory of a wall-bounded flow with zero skin friction",
            Venue = "Flow Turbulence Combust.",
            Volume = "99",
            Pages = "553-564",
            Doi = "10.1007/s10494-017-9834-x",
        };

    public static CitedWork DalyHarlow1970 =>
        new(WorkKind.Article, ["Daly, B. J.", "Harlow, F. H."], 1970)
        {
            Venue = "Phys. Fluids",
            Volume = "13",
            Pages = "2634",
            Caveat = Unconfirmed,
        };

    public static CitedWork Kays1994 =>
        new(WorkKind.Article, ["Kays, W. M."], 1994)
        {
            Venue = "J. Heat Transfer",
            Volume = "116",
            Pages = "284",
        };

    public static CitedWork KaysCrawford1993 =>
        new(WorkKind.Book, ["Kays, W. M.", "Crawford, M. E."], 1993)
        {
            Title = "Convective Heat and Mass Transfer",
            Venue = "McGraw-Hill",
            Edition = "3rd",
        };

    public static CitedWork Davidson2003 =>
        new(WorkKind.Proceedings, ["Davidson, L.", "Nielsen, P. V.", "Sveningsson, A."], 2003)
        {
            Title = "Modifications of the v2-f model for computing the flow in a 3D wall jet",
            Venue = "Turbulence, Heat and Mass Transfer 4",
            Pages = "577-584",
        };

    public static CitedWork Durbin1995 =>
        new(WorkKind.Article, ["Durbin, P. A."], 1995)
        {
            Title = "Separated flow computations with the k-ε-v² model",
            Venue = "AIAA J.",
            Volume = "33",
            Pages = "659-664",
            Doi = "10.2514/3.12628",
        };

    public static CitedWork Eisfeld2016 =>
        new(WorkKind.Article, ["Eisfeld, B.", "Rumsey, C.", "Togiti, V."], 2016)
        {
            Title = "Verification and validation of a second-moment-closure model",
            Venue = "AIAA J.",
            Volume = "54",
            Pages = "1524-1541",
            Doi = "10.2514/1.J054718",
        };

    public static CitedWork ElTelbany1980 =>
        new(WorkKind.Article, ["El Telbany, M. M. M.", "Reynolds, A. J."], 1980)
        {
            Title = "Velocity distributions in plane turbulent channel flows",
            Venue = "J. Fluid Mech.",
            Volume = "100",
            Pages = "1-29",
        };

    public static CitedWork Flageul2015 =>
        new(WorkKind.Article, ["Flageul, C.", "Benhamadouche, S.", "Lamballais, E.", "Laurence, D."], 2015)
        {
            Venue = "Int. J. Heat Fluid Flow",
            Volume = "55",
            Pages = "34",
        };

    public static CitedWork GilliotOttavy1997 =>
        new(WorkKind.Other, ["Gilliot-Ottavy, A."], 1997) { Venue = "PhD thesis, Lille 1" };

    public static CitedWork Hellsten2005 =>
        new(WorkKind.Article, ["Hellsten, A."], 2005)
        {
            Title = "New advanced k-ω turbulence model for high-lift aerodynamics",
            Venue = "AIAA J.",
            Volume = "43",
            Pages = "1857-1869",
            Doi = "10.2514/1.13754",
        };

    public static CitedWork Iwamoto2002 =>
        new(WorkKind.Article, ["Iwamoto, K.", "Suzuki, Y.", "Kasagi, N."], 2002)
        {
            Title = "Reynolds number effect on wall turbulence: toward effective feedback control",
            Venue = "Int. J. Heat Fluid Flow",
            Volume = "23",
            Pages = "678-689",
        };

    public static CitedWork Kasagi1993 =>
        new(WorkKind.Proceedings, ["Kasagi, N.", "Ohtsubo, Y."], 1993)
        {
            Venue = "Turbulent Shear Flows 8",
            Pages = "97",
            Caveat = FromMemory,
        };

    public static CitedWork Kawamura1999 =>
        new(WorkKind.Article, ["Kawamura, H.", "Abe, H.", "Matsuo, Y."], 1999)
        {
            Venue = "Int. J. Heat Fluid Flow",
            Volume = "20",
            Pages = "196",
            Caveat = FromMemory,
        };

    public static CitedWork Kozuka2009 =>
        new(WorkKind.Article, ["Kozuka, M.", "Seki, Y.", "Kawamura, H."], 2009)
        {
            Venue = "Int. J. Heat Fluid Flow",
            Volume = "30",
            Pages = "514",
            Caveat = FromMemory,
        };

    public static CitedWork Kuroda1993 =>
        new(WorkKind.Proceedings, ["Kuroda, A.", "Kasagi, N.", "Hirata, M."], 1993)
        {
            Title =
                "Direct numerical simulation of turbulent plane Couette-Poiseuille flows: effect of "
                + "mean shear on the near-wall turbulence structures",
            Venue = "9th Symposium on Turbulent Shear Flows",
            Pages = "8.4.1-8.4.6",
        };

    public static CitedWork LaunderSharma1974 =>
        new(WorkKind.Article, ["Launder, B. E.", "Sharma, B. I."], 1974)
        {
            Title =
                "Application of the energy-dissipation model of turbulence to the calculation of flow "
                + "near a spinning disc",
            Venue = "Lett. Heat Mass Transfer",
            Volume = "1",
            Pages = "131-137",
            Doi = "10.1016/0094-4548(74)90150-7",
        };

    public static CitedWork LaunderSpalding1974 =>
        new(WorkKind.Article, ["Launder, B. E.", "Spalding, D. B."], 1974)
        {
            Title = "The numerical computation of turbulent flows",
            Venue = "Comput. Methods Appl. Mech. Eng.",
            Volume = "3",
            Pages = "269-289",
            Doi = "10.1016/0045-7825(74)90029-2",
        };

    public static CitedWork Lee2015 =>
        new(WorkKind.Article, ["Lee, M.", "Moser, R. D."], 2015)
        {
            Title = Phrased($"Direct numerical simulation of turbulent channel flow up to {ReTau} ≈ 5200"),
            Venue = "J. Fluid Mech.",
            Volume = "774",
            Pages = "395-415",
            Doi = "10.1017/jfm.2015.268",
        };

    public static CitedWork Lee2018 =>
        new(WorkKind.Article, ["Lee, M.", "Moser, R. D."], 2018)
        {
            Title = "Extreme-scale motions in turbulent plane Couette flows",
            Venue = "J. Fluid Mech.",
            Volume = "842",
            Pages = "128-145",
        };

    public static CitedWork Lien2001 =>
        new(WorkKind.Article, ["Lien, F.-S.", "Kalitzin, G."], 2001)
        {
            Title = "Computations of transonic flow with the v2-f turbulence model",
            Venue = "Int. J. Heat Fluid Flow",
            Volume = "22",
            Pages = "53-61",
            Doi = "10.1016/S0142-727X(00)00073-4",
        };

    public static CitedWork Manceau2015 =>
        new(WorkKind.Article, ["Manceau, R."], 2015)
        {
            Title = "Recent progress in the development of the elliptic blending Reynolds-stress model",
            Venue = "Int. J. Heat Fluid Flow",
            Volume = "51",
            Pages = "195-220",
            Doi = "10.1016/j.ijheatfluidflow.2014.09.002",
        };

    public static CitedWork Menter1994 =>
        new(WorkKind.Article, ["Menter, F. R."], 1994)
        {
            Title = "Two-equation eddy-viscosity turbulence models for engineering applications",
            Venue = "AIAA J.",
            Volume = "32",
            Pages = "1598-1605",
            Doi = "10.2514/3.12149",
        };

    public static CitedWork Menter2003 =>
        new(WorkKind.Proceedings, ["Menter, F. R.", "Kuntz, M.", "Langtry, R."], 2003)
        {
            Title = "Ten years of industrial experience with the SST turbulence model",
            Venue = "Turbulence, Heat and Mass Transfer 4",
            Pages = "625-632",
        };

    public static CitedWork Moser1999 =>
        new(WorkKind.Article, ["Moser, R. D.", "Kim, J.", "Mansour, N. N."], 1999)
        {
            Title = Phrased($"Direct numerical simulation of turbulent channel flow up to {ReTau} = 590"),
            Venue = "Phys. Fluids",
            Volume = "11",
            Pages = "943-945",
            Doi = "10.1063/1.869966",
        };

    public static CitedWork Myong1990 =>
        new(WorkKind.Article, ["Myong, H. K.", "Kasagi, N."], 1990)
        {
            Title = "A new approach to the improvement of k-ε turbulence model for wall-bounded shear flows",
            Venue = "JSME Int. J. II",
            Volume = "33",
            Pages = "63-72",
            Doi = "10.1299/jsmeb1988.33.1_63",
        };

    public static CitedWork Nikuradse1932 =>
        new(WorkKind.Article, ["Nikuradse, J."], 1932)
        {
            Title = "Gesetzmässigkeiten der turbulenten Strömung in glatten Rohren",
            Venue = "VDI-Forschungsheft",
            Volume = "356",
        };

    public static CitedWork Otero2018 =>
        new(WorkKind.Article, ["Otero, G. J.", "Patel, A.", "Diez, R.", "Pecnik, R."], 2018)
        {
            Venue = "Int. J. Heat Fluid Flow",
            Volume = "73",
            Pages = "114",
            Caveat = "volume and page unconfirmed",
        };

    public static CitedWork Patel2017 =>
        new(WorkKind.Article, ["Patel, A.", "Boersma, B. J.", "Pecnik, R."], 2017)
        {
            Title = "Scalar statistics in variable property turbulent channel flows",
            Venue = "Phys. Rev. Fluids",
            Volume = "2",
            Pages = "084604",
        };

    public static CitedWork Patil2018 =>
        new(WorkKind.Other, ["Patil, A."], 2018)
        {
            Title = "Couette-Poiseuille Flow Computations",
            Doi = "10.5281/zenodo.1421983",
        };

    public static CitedWork Pecnik2017 =>
        new(WorkKind.Article, ["Pecnik, R.", "Patel, A."], 2017)
        {
            Title = "Scaling and modelling of turbulence in variable property channel flows",
            Venue = "J. Fluid Mech.",
            Volume = "823",
            Pages = "R1",
        };

    public static CitedWork ElKhoury2013 =>
        new(
            WorkKind.Article,
            [
                "El Khoury, G. K.",
                "Schlatter, P.",
                "Noorani, A.",
                "Fischer, P. F.",
                "Brethouwer, G.",
                "Johansson, A. V.",
            ],
            2013
        )
        {
            Title = "Direct numerical simulation of turbulent pipe flow at moderately high Reynolds numbers",
            Venue = "Flow Turbul. Combust.",
            Volume = "91",
            Pages = "475-495",
        };

    public static CitedWork Pirozzoli2021 =>
        new(WorkKind.Other, ["Pirozzoli, S.", "Romero, J.", "Fatica, M.", "Verzicco, R.", "Orlandi, P."], 2021)
        {
            Title = Phrased($"One-point statistics for turbulent pipe flow up to {ReTau} ≈ 6000"),
            Venue = "preprint arXiv:2103.13383",
        };

    public static CitedWork Yao2022 =>
        new(WorkKind.Other, ["Yao, J.", "Rezaeiravesh, S.", "Schlatter, P.", "Hussain, F."], 2022)
        {
            Title = Phrased($"Direct numerical simulations of turbulent pipe flow up to {ReTau} ≈ 5200"),
            Venue = "preprint arXiv:2207.06289",
            Caveat = "title confirmed only for the journal version",
        };

    public static CitedWork Kristoffersen1993 =>
        new(WorkKind.Article, ["Kristoffersen, R.", "Andersson, H. I."], 1993)
        {
            Title = "Direct simulations of low-Reynolds-number turbulent flow in a rotating channel",
            Venue = "J. Fluid Mech.",
            Volume = "256",
            Pages = "163-197",
        };

    public static CitedWork Shur2000 =>
        new(WorkKind.Article, ["Shur, M. L.", "Strelets, M. K.", "Travin, A. K.", "Spalart, P. R."], 2000)
        {
            Title = "Turbulence modeling in rotating and curved channels: assessing the Spalart-Shur correction",
            Venue = "AIAA J.",
            Volume = "38",
            Pages = "784-792",
        };

    public static CitedWork Smirnov2009 =>
        new(WorkKind.Article, ["Smirnov, P. E.", "Menter, F. R."], 2009)
        {
            Title =
                "Sensitization of the SST turbulence model to rotation and curvature by applying the Spalart-Shur "
                + "correction term",
            Venue = "J. Turbomach.",
            Volume = "131",
            Pages = "041010",
        };

    public static CitedWork Spalart1994 =>
        new(WorkKind.Article, ["Spalart, P. R.", "Allmaras, S. R."], 1994)
        {
            Title = "A one-equation turbulence model for aerodynamic flows",
            Venue = "La Recherche Aérospatiale",
            Volume = "1",
            Pages = "5-21",
        };

    public static CitedWork VanDriest1956 =>
        new(WorkKind.Article, ["van Driest, E. R."], 1956)
        {
            Title = "On turbulent flow near a wall",
            Venue = "J. Aeronaut. Sci.",
            Volume = "23",
            Pages = "1007-1011",
            Doi = "10.2514/8.3713",
        };

    public static CitedWork Wallin2000 =>
        new(WorkKind.Article, ["Wallin, S.", "Johansson, A. V."], 2000)
        {
            Title = "An explicit algebraic Reynolds stress model for incompressible and compressible turbulent flows",
            Venue = "J. Fluid Mech.",
            Volume = "403",
            Pages = "89-132",
            Doi = "10.1017/S0022112099007004",
        };

    public static CitedWork Wilcox1988 =>
        new(WorkKind.Article, ["Wilcox, D. C."], 1988)
        {
            Title = "Reassessment of the scale-determining equation for advanced turbulence models",
            Venue = "AIAA J.",
            Volume = "26",
            Pages = "1299-1310",
            Doi = "10.2514/3.10041",
        };

    public static CitedWork Wilcox2006 =>
        new(WorkKind.Book, ["Wilcox, D. C."], 2006)
        {
            Title = "Turbulence Modeling for CFD",
            Venue = "DCW Industries",
            Edition = "3rd",
        };

    public static CitedWork Wilcox2008 =>
        new(WorkKind.Article, ["Wilcox, D. C."], 2008)
        {
            Title = "Formulation of the k-ω turbulence model revisited",
            Venue = "AIAA J.",
            Volume = "46",
            Pages = "2823-2838",
            Doi = "10.2514/1.36541",
        };

    public static CitedWork Zonta2022 =>
        new(WorkKind.Article, ["Zonta, F.", "Hadi Sichani, P.", "Soldati, A."], 2022)
        {
            Venue = "J. Fluid Mech.",
            Volume = "945",
            Pages = "A3",
            Caveat = FromMemory,
        };

    private static Phrase ReTau =>
        new(new PhrasePart("Re", PhraseRole.Words), new PhrasePart("τ", PhraseRole.Subscript));
}
