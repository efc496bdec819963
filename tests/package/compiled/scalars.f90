! The results that judge.cpp asks for, by the scalar calls.
program scalars
    use iso_c_binding, only: c_double
    implicit none

    type, bind(c) :: two
        real(c_double) :: at(2)
    end type
    type, bind(c) :: three
        real(c_double) :: at(3)
    end type
    type, bind(c) :: four
        real(c_double) :: at(4)
    end type

    abstract interface
        type(three) function root(M, e) bind(c)
            import
            real(c_double), value :: M, e
        end function
        type(two) function partials(angle, e) bind(c)
            import
            type(three), value :: angle
            real(c_double), value :: e
        end function
        real(c_double) function conversion(angle, e) bind(c)
            import
            real(c_double), value :: angle, e
        end function
    end interface
    interface
        type(four) function kepler_state_at(orbit, t) bind(c)
            import
            type(three), value :: orbit
            real(c_double), value :: t
        end function
        real(c_double) function kepler_parabolic_anomaly(M) bind(c)
            import
            real(c_double), value :: M
        end function
    end interface
    procedure(root), bind(c) :: kepler_eccentric_anomaly, kepler_hyperbolic_anomaly, kepler_true_anomaly
    procedure(partials), bind(c) :: kepler_eccentric_anomaly_partials, kepler_hyperbolic_anomaly_partials, &
                                    kepler_true_anomaly_partials
    procedure(conversion), bind(c) :: kepler_mean_from_eccentric, kepler_mean_from_hyperbolic, kepler_mean_from_true

    real(c_double) :: M, e, q, mu
    type(three) :: eccentric, hyperbolic, true
    integer :: inputs, results, status

    open (newunit=inputs, file="inputs", access="stream", status="old")
    open (newunit=results, file="results", access="stream", status="replace")
    do
        read (inputs, iostat=status) M, e, q, mu
        if (status /= 0) exit
        eccentric = kepler_eccentric_anomaly(M, e)
        hyperbolic = kepler_hyperbolic_anomaly(M, e)
        true = kepler_true_anomaly(M, e)
        write (results) eccentric, hyperbolic, true, kepler_state_at(three([q, e, mu]), M), &
            kepler_eccentric_anomaly_partials(eccentric, e), kepler_hyperbolic_anomaly_partials(hyperbolic, e), &
            kepler_true_anomaly_partials(true, e), kepler_parabolic_anomaly(M), kepler_mean_from_eccentric(M, e), &
            kepler_mean_from_hyperbolic(M, e), kepler_mean_from_true(M, e)
    end do
end program
