//! The x86-64 instructions for `f32`.

use iced_x86::Code::{self, *};

/// The twin of an instruction for `f64`. Moves and bit operations serve both.
pub(super) fn single(code: Code) -> Code {
    match code {
        EVEX_Vaddpd_zmm_k1z_zmm_zmmm512b64_er => EVEX_Vaddps_zmm_k1z_zmm_zmmm512b32_er,
        EVEX_Vcmppd_kr_k1_zmm_zmmm512b64_imm8_sae => EVEX_Vcmpps_kr_k1_zmm_zmmm512b32_imm8_sae,
        EVEX_Vdivpd_zmm_k1z_zmm_zmmm512b64_er => EVEX_Vdivps_zmm_k1z_zmm_zmmm512b32_er,
        EVEX_Vfmadd231pd_zmm_k1z_zmm_zmmm512b64_er => EVEX_Vfmadd231ps_zmm_k1z_zmm_zmmm512b32_er,
        EVEX_Vfnmadd231pd_zmm_k1z_zmm_zmmm512b64_er => EVEX_Vfnmadd231ps_zmm_k1z_zmm_zmmm512b32_er,
        EVEX_Vmaxpd_zmm_k1z_zmm_zmmm512b64_sae => EVEX_Vmaxps_zmm_k1z_zmm_zmmm512b32_sae,
        EVEX_Vminpd_zmm_k1z_zmm_zmmm512b64_sae => EVEX_Vminps_zmm_k1z_zmm_zmmm512b32_sae,
        EVEX_Vmulpd_zmm_k1z_zmm_zmmm512b64_er => EVEX_Vmulps_zmm_k1z_zmm_zmmm512b32_er,
        EVEX_Vpmovm2q_zmm_kr => EVEX_Vpmovm2d_zmm_kr,
        EVEX_Vpmovq2m_kr_zmm => EVEX_Vpmovd2m_kr_zmm,
        EVEX_Vpsllq_zmm_k1z_zmmm512b64_imm8 => EVEX_Vpslld_zmm_k1z_zmmm512b32_imm8,
        EVEX_Vpsrlq_zmm_k1z_zmmm512b64_imm8 => EVEX_Vpsrld_zmm_k1z_zmmm512b32_imm8,
        EVEX_Vrndscalepd_zmm_k1z_zmmm512b64_imm8_sae => {
            EVEX_Vrndscaleps_zmm_k1z_zmmm512b32_imm8_sae
        }
        EVEX_Vsqrtpd_zmm_k1z_zmmm512b64_er => EVEX_Vsqrtps_zmm_k1z_zmmm512b32_er,
        EVEX_Vsubpd_zmm_k1z_zmm_zmmm512b64_er => EVEX_Vsubps_zmm_k1z_zmm_zmmm512b32_er,
        VEX_Kmovb_r32_kr => VEX_Kmovw_r32_kr,
        VEX_Vaddpd_ymm_ymm_ymmm256 => VEX_Vaddps_ymm_ymm_ymmm256,
        VEX_Vblendvpd_ymm_ymm_ymmm256_ymm => VEX_Vblendvps_ymm_ymm_ymmm256_ymm,
        VEX_Vcmppd_ymm_ymm_ymmm256_imm8 => VEX_Vcmpps_ymm_ymm_ymmm256_imm8,
        VEX_Vdivpd_ymm_ymm_ymmm256 => VEX_Vdivps_ymm_ymm_ymmm256,
        VEX_Vfmadd231pd_ymm_ymm_ymmm256 => VEX_Vfmadd231ps_ymm_ymm_ymmm256,
        VEX_Vfnmadd231pd_ymm_ymm_ymmm256 => VEX_Vfnmadd231ps_ymm_ymm_ymmm256,
        VEX_Vmaxpd_ymm_ymm_ymmm256 => VEX_Vmaxps_ymm_ymm_ymmm256,
        VEX_Vminpd_ymm_ymm_ymmm256 => VEX_Vminps_ymm_ymm_ymmm256,
        VEX_Vmovmskpd_r32_ymm => VEX_Vmovmskps_r32_ymm,
        VEX_Vmulpd_ymm_ymm_ymmm256 => VEX_Vmulps_ymm_ymm_ymmm256,
        VEX_Vpsllq_ymm_ymm_imm8 => VEX_Vpslld_ymm_ymm_imm8,
        VEX_Vpsrlq_ymm_ymm_imm8 => VEX_Vpsrld_ymm_ymm_imm8,
        VEX_Vroundpd_ymm_ymmm256_imm8 => VEX_Vroundps_ymm_ymmm256_imm8,
        VEX_Vsqrtpd_ymm_ymmm256 => VEX_Vsqrtps_ymm_ymmm256,
        VEX_Vsubpd_ymm_ymm_ymmm256 => VEX_Vsubps_ymm_ymm_ymmm256,
        other => other,
    }
}
