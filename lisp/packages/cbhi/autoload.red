autoload_operators('cbhi, '(modular_image evaluation_image chinese_remainder interpolation
                            image_quotient image_gcd image_det));
