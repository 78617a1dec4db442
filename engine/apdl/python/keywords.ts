// PyMAPDL's keyword for each field of a command.
import type { Vocabulary } from "../core/vocabulary.js";

/** The commands whose keywords are not the names of our fields. `val1-3` stands for val1, val2 and val3. */
const OTHER_KEYWORDS = `
*ELSEIF,val1,oper1,val2,conj,val3,oper2,val4 *MOPER,parr,par1,oper,val1-6 *MSG,lab,val1-8 *REPEAT,ntot,vinc1-3
*SET,par,value,val2-10 *STATUS,par,imin,imax,jmin,jmax,kmin,kmax,lmin,lmax,mmin,mmax,kpri *TAXIS,parmloc,naxis,val1-10
*USE,name,arg1-9,ar10-14,ag15,ar16-18 *VABS,kabsr,kabs1-3 *VFACT,factr,fact1-3 *VFILL,parr,func,con1-10 *VWRITE,par1-19
/ESHAPE,scale,key /SYP,string,arg1-8
/UNITS,label,lenfact,massfact,timefact,tempfact,toffst,chargefact,forcefact,heatfact /VERIFY,jobname AADD,na1-9
AATT,mat,real,type,esys,secn ABS,ir,ia,,,name,,,facta ACCAT,na1,na2 ACCOPTION,activate ACLEAR,na1,na2,ninc
ADD,ir,ia,ib,ic,name,,,facta,factb,factc ADELE,na1,na2,ninc,kswp ADRAG,nl1-6,nlp1-6
AGEN,itime,na1,na2,ninc,dx,dy,dz,kinc,noelem,imove AGLUE,na1-9 AINA,na1-9 AINP,na1-9 AINV,na,nv AIRL,nrb,rigid_calc
ALIST,na1,na2,ninc,lab AMESH,na1,na2,ninc ANTYPE,antype,status,ldstep,substep,action,,prelp AOVLAP,na1-9 APTN,na1-9
AREVERSE,anum,noeflip AROTAT,nl1-6,pax1,pax2,arc,nseg ARSCALE,na1,na2,ninc,rx,ry,rz,kinc,noelem,imove
ARSYM,ncomp,na1,na2,ninc,kinc,noelem,imove ASBA,na1,na2,sepo,keep1,keep2 ASBL,na,nl,,keepa,keepl
ASBV,na,nv,sepo,keepa,keepv ASBW,na,sepo,keep ATAN,ir,ia,,,name,,,facta ATRAN,kcnto,na1,na2,ninc,kinc,noelem,imove
BCSOPTION,,memory_option,memory_size,,,solve_info BFA,area,lab,val1-4 BFADELE,area,lab BFALIST,area,lab BFELIST,elem,lab
BFK,kpoi,lab,val1-3,phase BFKDELE,kpoi,lab BFKLIST,kpoi,lab BFL,line,lab,val1-4 BFLDELE,line,lab BFLIST,node,lab
BFLLIST,line,lab BFV,volu,lab,val1-3,phase BFVDELE,volu,lab BFVLIST,volu,lab BSPLIN,p1-6,xv1,yv1,zv1,xv6,yv6,zv6
CDREAD,option,fname,ext,,fnamei,exti CDWRITE,option,fname,ext,,fnamei,exti,fmat
CE,neqn,const,node1,lab1,c1,node2,lab2,c2,node3,lab3,c3 CEDELE,neqn1,neqn2,ninc,nsel CELIST,neqn1,neqn2,ninc,option
CERIG,independ,depend,ldof,ldof2-5 CLOG,ir,ia,,,name,,,facta,factb CMBLOCK,cname,entity,numitems
CMDOMEGA,cm_name,domegax,domegay,domegaz,x1,y1,z1,x2,y2,z2 CMLIST,name,key,entity
CMOMEGA,cm_name,omegax,omegay,omegaz,x1,y1,z1,x2,y2,z2 CMWRITE,fname,ext,,,fmat
CNCHECK,option,rid1,rid2,rinc,intertype,trlevel,val1-3 CNTR,option,key CONJUG,ir,ia,,,name,,,facta
CORIOLIS,option,,,refframe,rotdamp,rotmass CPLIST,nset1,nset2,ninc,nsel CQC,signif,label,,forcetype
CSLIST,kcn1,kcn2,kcinc D,node,lab,value,value2,nend,ninc,lab2-6,meshflag DA,area,lab,value1,value2 DADELE,area,lab
DALIST,area DDOPTION,decomp,nprocpersol,numsolforlp DERIV,ir,iy,ix,,name,,,facta DK,kpoi,lab,value,value2,kexpnd,lab2-6
DKDELE,kpoi,lab DKLIST,kpoi DL,line,area,lab,value1,value2 DLDELE,line,lab DLIST,node1,node2,ninc DLLIST,line
DMPOPTION,filetype,combine,rescombfreq,deleopt DMPRAT,ratio DMPSTR,coeff,dmpsfreqtab
DSPOPTION,reord_option,memory_option,memory_size,,,solve_info EBLOCK,num_nodes,solkey,ndmax,ndsel
ELIST,iel1,iel2,inc,nnkey,rkey EMATWRITE,key EMUNIT,lab,value EQSLV,lab,toler,mult,,keepfile ETBLOCK,numtypes,maxtype
ETLIST,ityp1,ityp2,inc EXP,ir,ia,,,name,,,facta,factb EXPASS,key,,,keystat F,node,lab,value,value2,nend,ninc,,,meshflag
FKDELE,kpoi,lab FKLIST,kpoi,lab FLIST,node1,node2,ninc FLST,nfield,narg,type,otype,leng GRP,signif,label,,forcetype
HRCPLX,loadstep,substep,omegat,firstlcase,secondlcase HROPT,method,value1-5 IMAGIN,ir,ia,,,name,,,facta
INT1,ir,iy,ix,,name,,,facta,factb,const IRLF,key,printfreq,rampkey KCLEAR,np1,np2,ninc KDELE,np1,np2,ninc
KGEN,itime,np1,np2,ninc,dx,dy,dz,kinc,noelem,imove KLIST,np1,np2,ninc,lab KMESH,np1,np2,ninc
KPSCALE,np1,np2,ninc,rx,ry,rz,kinc,noelem,imove KSCALE,kinc,np1,np2,ninc,rx,ry,rz
KSYMM,ncomp,np1,np2,ninc,kinc,noelem,imove KTRAN,kcnto,np1,np2,ninc,kinc,noelem,imove KUSE,key
KWPLAN,wn,korig,kxax,kplan L,p1,p2,ndiv,space,xv1,yv1,zv1,xv2,yv2,zv2 LANBOPTION,strmck,,altmeth,memory_option
LARGE,ir,ia,ib,ic,name,,,facta,factb,factc LCCAT,nl1,nl2 LCLEAR,nl1,nl2,ninc LCSL,nl1-9 LDELE,nl1,nl2,ninc,kswp
LDRAG,nk1-6,nl1-6 LGEN,itime,nl1,nl2,ninc,dx,dy,dz,kinc,noelem,imove LGLUE,nl1-9 LINA,nl,na LINL,nl1-9 LINP,nl1-9
LINV,nl,nv LLIST,nl1,nl2,ninc,lab LMESH,nl1,nl2,ninc LNSRCH,key,lstol,lstrun LOVLAP,nl1-9 LPTN,nl1-9
LREVERSE,lnum,noeflip LROTAT,nk1-6,pax1,pax2,arc,nseg LSBA,nl,na,sepo,keepl,keepa LSBL,nl1,nl2,sepo,keep1,keep2
LSBV,nl,nv,sepo,keepl,keepv LSBW,nl,sepo,keep LSSCALE,nl1,nl2,ninc,rx,ry,rz,kinc,noelem,imove
LSYMM,ncomp,nl1,nl2,ninc,kinc,noelem,imove LTAN,nl1,p3,xv3,yv3,zv3 LTRAN,kcnto,nl1,nl2,ninc,kinc,noelem,imove
MACOPT,option,value1-3 MIDTOL,key,tolerb,resfq
MODOPT,method,nmode,freqb,freqe,cpxmod,nrmkey,modtype,blocksize,,,,freqmod MONITOR,var,node,lab
MPLIST,mat1,mat2,inc,lab,tevl MSAVE,key NBLOCK,numfield,solkey,ndmax,ndsel NCNV,kstop,dlim,itlim,etlim,cplim
NLDIAG,label,key,maxfile NLHIST,key,name,item,comp,node,elem,shell,layer,stop_value,stop_cond
NLIST,node1,node2,ninc,lcoord,sort1-3,kinternal NLOG,ir,ia,,,name,,,facta,factb NRLSUM,signif,label,labelcsm,forcetype
NROPT,option1,option2,optval NWPLAN,wn,norig,nxax,nplan OPNCONTROL,lab,value,numstep OUTGEOM,item,freq
OUTPR,item,freq,cname OUTRES,item,freq,cname,,nsvar,dsubres PCGOPT,lev_diff,fallback,reduceio,strmck,wrtfull,lm_key
PCROSS,labxr,labyr,labzr,labx1,laby1,labz1,labx2,laby2,labz2 PDOT,labr,labx1,laby1,labz1,labx2,laby2,labz2
PIVCHECK,key,prntcntrl
PRANGE,linc,vmin,vmax,xvar PRNSOL,item,comp,,,,avg,datakey PROD,ir,ia,ib,ic,name,,,facta,factb,factc
PRVECT,item,lab2,lab3,labp PSCONTROL,option,key PTXY,x1,y1,x2,y2,x3,y3,x4,y4 PVECT,oper,labxr,labyr,labzr
QRDOPT,reusekey,,,symmeth,cmccoutkey QUOT,ir,ia,ib,,name,,,facta,factb REALVAR,ir,ia,,,name,,,facta
RESVEC,keyvect,,,,keyresp RIGID,dof1-6 RLBLOCK,numsets,maxset,maxitems,nperline RLIST,nset1,nset2,ninc RMORE,r7-12
RSTMAC,file1,lstep1,sbstep1,file2,lstep2,sbstep2,,maclim,cname,keyprint SALLOW,strs1-6
SECOFFSET,location,offset1,offset2,cg_y,cg_z,sh_y,sh_z SECWRITE,fname,ext,,elem_type SFALIST,area,lab SFELIST,elem,lab
SFLDELE,line,lab SFLIST,node,lab SFLLIST,line,lab SLIST,sfirst,slast,sinc,details,type
SMALL,ir,ia,ib,ic,name,,,facta,factb,factc SMRTSIZE,sizlvl,fac,expnd,trans,angl,angh,gratio,smhlc,smanc,mxitr,sprx
SPLINE,p1-6,xv1,yv1,zv1,xv6,yv6,zv6 SQRT,ir,ia,,,name,,,facta SRSS,signif,label,abssumkey,forcetype
STABILIZE,key,method,value,substpopt,forcelimit,recalcdamp STORE,lab,npts,,freq,toler,cluster SUBOPT,option,value1
SUCR,surfname,surftype,nrefine,radius,,,tolout SURESU,,fname,fext,fdir SUSAVE,lab,fname,fext,fdir TALLOW,temp1-6
TBLIST,lab,mat TBPT,oper,x1-3,xn THOPT,refopt,reformtol,ntabpoints,tempmin,tempmax,,algo
TINTP,gamma,alpha,delta,theta,oslm,tol,,,avsmooth,alphaf,alpham VADD,nv1-9 VCLEAR,nv1,nv2,ninc
VCROSS,labxr,labyr,labzr,labx1,laby1,labz1,labx2,laby2,labz2 VDELE,nv1,nv2,ninc,kswp
VDOT,labr,labx1,laby1,labz1,labx2,laby2,labz2 VDRAG,na1-6,nlp1-6 VEXT,na1,na2,ninc,dx,dy,dz,rx,ry,rz
VGEN,itime,nv1,nv2,ninc,dx,dy,dz,kinc,noelem,imove VGLUE,nv1-9 VINP,nv1-9 VINV,nv1-9 VLIST,nv1,nv2,ninc
VLSCALE,nv1,nv2,ninc,rx,ry,rz,kinc,noelem,imove VMESH,nv1,nv2,ninc VOVLAP,nv1-9 VPTN,nv1-9
VROTAT,na1-6,pax1,pax2,arc,nseg VSBA,nv,na,sepo,keepv,keepa VSBV,nv1,nv2,sepo,keep1,keep2 VSBW,nv,sepo,keep
VSYMM,ncomp,nv1,nv2,ninc,kinc,noelem,imove VTRAN,kcnto,nv1,nv2,ninc,kinc,noelem,imove WPAVE,x1,y1,z1,x2,y2,z2,x3,y3,z3
WPLANE,wn,xorig,yorig,zorig,xxax,yxax,zxax,xplan,yplan,zplan
WPSTYL,snap,grspac,grmin,grmax,wptol,wpctyp,grtype,wpvis,snapang`;

function spelledOut(keyword: string): string[] {
  const [, stem, first, last] = /^(.*?)(\d+)-(\d+)$/.exec(keyword) ?? [];
  return stem
    ? Array.from({ length: Number(last) - Number(first) + 1 }, (_, k) => stem + (Number(first) + k))
    : [keyword];
}

/** In the order of the line, with "" for a field that MAPDL does not use. Undefined for a command that is passed over. */
export function keywordsOf(vocabulary: Vocabulary, command: string): string[] | undefined {
  const listed = OTHER_KEYWORDS.split(/\s+/).find((entry) => entry.startsWith(`${command},`));
  if (listed) return listed.split(",").slice(1).flatMap(spelledOut);
  const fields = vocabulary.commands.get(command)?.at(-1)?.fields;
  return fields?.flatMap(({ name, count }) =>
    count ? spelledOut(`${name}1-${count}`) : name.replace(/^unused\d*$/, ""),
  );
}
