package_alias('(specfn2 specbess sfgamma specfaux ellipfn), 'specfn);

autoload_operators('specfn, '(gamma beta psi polygamma zeta binomial pochhammer igamma ibeta
   bernoulli bernoullip eulerp stirling1 stirling2 fibonacci fibonaccip motzkin
   erfc erfi ei li si ci shi chi expint fresnel_s fresnel_c dilog polylog lambert_w
   besselj bessely besseli besselk hankel1 hankel2 struveh struvel
   airy_ai airy_bi airy_aiprime airy_biprime hypergeometric kummerm kummeru whittakerm whittakerw
   legendrep legendreq chebyshevt chebyshevu hermitep laguerrep gegenbauerp jacobip
   elliptick elliptick!' elliptice elliptice!' ellipticf ellipticpi jacobisn jacobicn jacobidn
   jacobins jacobinc jacobind jacobisc jacobisd jacobics jacobicd jacobids jacobidc
   norm arg deg2rad rad2deg deg2dms rad2dms dms2deg dms2rad
   sind cosd tand cotd secd cscd asind acosd atand acotd asecd acscd atan2d));

flag('(euler_gamma catalan khinchin golden_ratio), 'constant);
